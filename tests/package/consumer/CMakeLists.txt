# A user's project. It finds an installed lmsr, or fetches one if LMSR_GIT is set.
cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES C CXX)

if(LMSR_GIT)
  include(FetchContent)
  FetchContent_Declare(lmsr GIT_REPOSITORY ${LMSR_GIT} GIT_TAG main)
  FetchContent_MakeAvailable(lmsr)
else()
  find_package(lmsr 1.0 REQUIRED)
endif()

add_executable(main_job main_job.cpp)
target_link_libraries(main_job PRIVATE lmsr::lmsr)

add_executable(from_c from_c.c)
target_link_libraries(from_c PRIVATE lmsr::c)

if(TARGET lmsr::verify)
  add_executable(own_proof own_proof.cpp)
  target_link_libraries(own_proof PRIVATE lmsr::verify)
endif()

if(WITH_TESTING)
  find_package(GTest REQUIRED)
  find_package(rapidcheck REQUIRED)
  add_executable(own_test own_test.cpp)
  target_link_libraries(own_test PRIVATE lmsr::gtest lmsr::rapidcheck GTest::gtest_main)
  add_executable(own_fuzzer own_fuzzer.cpp)
  target_link_libraries(own_fuzzer PRIVATE lmsr::libfuzzer)
endif()
