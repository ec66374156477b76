# Everything that parses users' files. It serves the program and the fuzzers, and is not installed.
find_package(nlohmann_json 3 REQUIRED)
find_package(BZip2 REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(PACKERS REQUIRED IMPORTED_TARGET GLOBAL libisal liblzma libzstd)
find_path(CSV_INCLUDE_DIR csv.h REQUIRED)
find_library(CSV_LIBRARY csv REQUIRED)
lmsr_library(input codecs.cpp csv.cpp detect.cpp fasta.cpp fastq.cpp files.cpp flat_file.cpp integers.cpp
                   letter_lines.cpp letters.cpp lines.cpp numbers.cpp read_ahead.cpp reader.cpp record.cpp
                   smt_commands.cpp source.cpp table.cpp table_header.cpp tree_json.cpp words.cpp)
set_target_properties(lmsr_input PROPERTIES UNITY_BUILD_BATCH_SIZE 11)
target_include_directories(lmsr_input PUBLIC ${PROJECT_SOURCE_DIR}/src)
target_include_directories(lmsr_input SYSTEM PRIVATE ${UTF8CPP_INCLUDE_DIR} ${CSV_INCLUDE_DIR})
target_link_libraries(lmsr_input PUBLIC lmsr_applications
  PRIVATE ${CSV_LIBRARY} fmt::fmt hwy::hwy nlohmann_json::nlohmann_json BZip2::BZip2 PkgConfig::PACKERS Threads::Threads)
set_source_files_properties(letter_lines.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
