find_package(fmt 9 REQUIRED)
find_package(hwy 1 REQUIRED)
find_package(ZLIB REQUIRED)
find_package(BZip2 REQUIRED)

# The targets as functions, which the ordinary tests call on the corpus.
add_library(lmsr_fuzz STATIC circuits.cpp classical.cpp lanes.cpp lemmas.cpp long_strings.cpp parsers.cpp readers.cpp
                              simulated.cpp targets.cpp)
# Highway includes this file once for each instruction set. Its checks need no speed.
set_source_files_properties(lanes.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -O1)
target_include_directories(lmsr_fuzz PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(lmsr_fuzz PUBLIC lmsr::lmsr lmsr_circuits lmsr_input lmsr_profiles lmsr_simulator lmsr_spec
                      PRIVATE fmt::fmt hwy::hwy ZLIB::ZLIB BZip2::BZip2 PkgConfig::PACKERS)

# One fuzzer for each folder of the corpus. A test checks that those are exactly the targets.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS targets.cpp)
file(GLOB targets RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/corpus corpus/*)
if(LMSR_FUZZ_ENGINE)
  add_custom_target(lmsr_fuzzers)
  foreach(target IN LISTS targets)
    add_executable(fuzz_${target} entry.cpp)
    target_compile_definitions(fuzz_${target} PRIVATE LMSR_FUZZ_TARGET="${target}")
    target_link_libraries(fuzz_${target} PRIVATE lmsr_fuzz ${LMSR_FUZZ_ENGINE})
    add_dependencies(lmsr_fuzzers fuzz_${target})
  endforeach()
else()
  add_library(lmsr_fuzz_entry OBJECT entry.cpp)
  target_compile_definitions(lmsr_fuzz_entry PRIVATE LMSR_FUZZ_TARGET="classical")
  target_link_libraries(lmsr_fuzz_entry PRIVATE lmsr_fuzz)
endif()
