# Runs users' programs, and builds their functions into programs. It is not installed.
lmsr_library(programs call/build_folder.cpp call/c_family.cpp call/declarations.cpp call/function.cpp call/languages.cpp
                      call/request.cpp call/stand_ins.cpp janitor.cpp process.cpp subprocess.cpp)
lmsr_embed(drivers ${CMAKE_CURRENT_SOURCE_DIR}/call/drivers
           LmsrDriver.java driver.h driver.hpp driver.mjs driver.py driver.rs letter.hpp)
lmsr_embed(stand_in ${PROJECT_SOURCE_DIR}/src/check/own_code/include lmsr/detail/compared_only.hpp)
target_include_directories(lmsr_programs SYSTEM PRIVATE ${LMSR_EMBEDDED})
target_link_libraries(lmsr_programs PUBLIC lmsr_conformance lmsr_input lmsr_process PRIVATE fmt::fmt)
target_compile_options(lmsr_programs PRIVATE -O1)
