# Runs users' programs, and builds their functions into programs. It is not installed.
lmsr_library(programs call/answers.cpp call/build_folder.cpp call/c_family.cpp call/declarations.cpp call/function.cpp call/go.cpp
                      call/java.cpp call/languages.cpp call/request.cpp call/rust.cpp call/stand_ins.cpp janitor.cpp process.cpp
                      subprocess.cpp)
set_target_properties(lmsr_programs PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
lmsr_embed(drivers ${CMAKE_CURRENT_SOURCE_DIR}/call/drivers
           LmsrDriver.java driver.go driver.h driver.hpp driver.mjs driver.py driver.rs letter.hpp loader.mjs prelude.txt)
lmsr_embed(stand_in ${PROJECT_SOURCE_DIR}/src/check/own_code/include lmsr/detail/compared_only.hpp)
target_include_directories(lmsr_programs SYSTEM PRIVATE ${LMSR_EMBEDDED})
target_link_libraries(lmsr_programs PUBLIC lmsr_conformance lmsr_input lmsr_process PRIVATE fmt::fmt)
target_compile_options(lmsr_programs PRIVATE -O1)
