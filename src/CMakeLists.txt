find_package(fmt 9 REQUIRED)
find_package(hwy 1 REQUIRED)

# lmsr_library(NAME SOURCE...) makes this folder the target lmsr_NAME. Its include/ is public.
# Other headers are internal, and are included by their path below src/.
function(lmsr_library name)
  add_library(lmsr_${name} STATIC ${ARGN})
  target_compile_features(lmsr_${name} PUBLIC cxx_std_20)
  set_target_properties(lmsr_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_compile_options(lmsr_${name} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
  target_include_directories(lmsr_${name} PRIVATE ${PROJECT_SOURCE_DIR}/src)
  if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/include)
    target_include_directories(lmsr_${name} PUBLIC
      $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
      $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  endif()
endfunction()

add_subdirectory(classical)
add_subdirectory(quantum)
add_subdirectory(applications)
add_subdirectory(check)
if(LMSR_INSTALL OR LMSR_TESTS)
  add_subdirectory(c)
else()
  add_subdirectory(c EXCLUDE_FROM_ALL)  # It is built if something links it.
endif()

add_library(lmsr INTERFACE)
add_library(lmsr::lmsr ALIAS lmsr)
target_link_libraries(lmsr INTERFACE lmsr_classical lmsr_applications lmsr_runs lmsr_conformance)

# The optional targets look up their frameworks in this folder's scope, not in their user's.
if(NOT TARGET GTest::gmock)
  find_package(GTest QUIET)
endif()
if(NOT TARGET rapidcheck)
  find_package(rapidcheck QUIET)
endif()
include(package/lmsr-testing.cmake)

if(LMSR_PROGRAM OR LMSR_FUZZ_ENGINE)
  add_subdirectory(input)
endif()
if(LMSR_PROGRAM)
  add_subdirectory(check/programs)
endif()
if(LMSR_PROGRAM OR LMSR_VERIFY)
  add_subdirectory(process)
  add_subdirectory(check/own_code)
endif()
