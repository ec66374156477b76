cmake_minimum_required(VERSION 3.25)
project(lmsr VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Least string rotation: verified classical and simulated quantum algorithms")

option(LMSR_PROGRAM "Build the lmsr program, which needs Z3" ${PROJECT_IS_TOP_LEVEL})
option(LMSR_VERIFY "Build lmsr::verify without the program" OFF)
option(LMSR_DEFER_VERIFIER "Leave the verifier out of the program, for a quick first build" OFF)
option(LMSR_TESTS "Build the tests and benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(LMSR_INSTALL "Define the install and package targets" ${PROJECT_IS_TOP_LEVEL})
option(LMSR_STRICT "Treat warnings as errors" OFF)
set(LMSR_FUZZ_ENGINE "" CACHE STRING "Link flags that make a fuzzer, such as -fsanitize=fuzzer")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release)
endif()
# Sources are compiled several at a time. That is quicker, and it is the build that CI tests.
if(PROJECT_IS_TOP_LEVEL AND NOT DEFINED CMAKE_UNITY_BUILD)
  set(CMAKE_UNITY_BUILD ON)
  set(CMAKE_UNITY_BUILD_BATCH_SIZE 10)
endif()
if(LMSR_TESTS AND NOT LMSR_PROGRAM)
  message(FATAL_ERROR "The tests run the program: set LMSR_PROGRAM=ON or LMSR_TESTS=OFF.")
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
include(GNUInstallDirs)

# Fused multiply-adds would round differently on different platforms, and a seed must fix a run.
add_compile_options(-ffp-contract=off -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion
                    -Wshadow -Wold-style-cast -Wnon-virtual-dtor -Woverloaded-virtual
                    $<$<BOOL:${LMSR_STRICT}>:-Werror>)

# GCC 12 gives these falsely for std::optional and std::string (its bugs 80635 and 105329).
add_compile_options("$<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized;-Wno-restrict>")
# Clang blames callers of std::stable_sort for a deprecated call inside libstdc++ 12.
add_compile_options($<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>)

# lmsr_embed(NAME FOLDER FILE...) lets the program carry files. It writes NAME.inc into LMSR_EMBEDDED,
# with an entry {path, bytes} for each. Editing one of them runs CMake again.
set(LMSR_EMBEDDED ${PROJECT_BINARY_DIR}/embedded)
function(lmsr_embed name folder)
  set(entries "")
  foreach(path ${ARGN})
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${folder}/${path})
    file(SIZE ${folder}/${path} size)
    file(READ ${folder}/${path} bytes HEX)
    string(REGEX REPLACE ".." "\\\\x\\0" bytes ${bytes})
    string(APPEND entries "{\"${path}\", {\"${bytes}\", ${size}}},\n")
  endforeach()
  file(CONFIGURE OUTPUT ${LMSR_EMBEDDED}/${name}.inc CONTENT "@entries@" @ONLY)
endfunction()

add_subdirectory(spec)
add_subdirectory(src)
if(LMSR_PROGRAM)
  add_subdirectory(verify)
  add_subdirectory(src/cli)
endif()
if(LMSR_TESTS OR LMSR_FUZZ_ENGINE)
  add_subdirectory(fuzz)
endif()
if(LMSR_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(LMSR_INSTALL)
  include(src/package/install.cmake)
endif()
