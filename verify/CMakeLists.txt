include(${PROJECT_SOURCE_DIR}/src/package/lmsr-z3.cmake)
if(NOT LMSR_Z3_LIBRARY OR NOT LMSR_Z3_INCLUDE_DIR)
  message(FATAL_ERROR "Z3 was not found. Install it, or add its prefix to CMAKE_PREFIX_PATH.")
endif()
find_package(fmt 9 REQUIRED)

# verify_library(NAME SOURCE...) makes the target lmsr_NAME. Headers are included as "verify/...".
function(verify_library name)
  add_library(lmsr_${name} STATIC ${ARGN})
  set_target_properties(lmsr_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_include_directories(lmsr_${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
  target_link_libraries(lmsr_${name} PUBLIC $<BUILD_INTERFACE:lmsr_spec> PRIVATE fmt::fmt)
endfunction()

verify_library(logic logic/expansion.cpp logic/script.cpp logic/session.cpp logic/solver.cpp logic/term.cpp)
target_link_libraries(lmsr_logic PRIVATE lmsr::z3)

verify_library(bounded bounded/code_paths.cpp bounded/fixed_world.cpp bounded/length_check.cpp
               bounded/order_paths.cpp bounded/witness.cpp child.cpp)
target_link_libraries(lmsr_bounded PUBLIC lmsr_logic)

# The optional part of the library.
verify_library(verify user/code.cpp user/real_strings.cpp user/sandbox.cpp user/symbolic_string.cpp)
add_library(lmsr::verify ALIAS lmsr_verify)
set_target_properties(lmsr_verify PROPERTIES EXPORT_NAME verify)
target_include_directories(lmsr_verify PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/user/include>)
target_link_libraries(lmsr_verify PUBLIC lmsr PRIVATE lmsr_bounded)

if(NOT LMSR_PROGRAM)
  return()
endif()

verify_library(kernel kernel/goals.cpp kernel/theorem.cpp code/goals.cpp code/library.cpp code/path.cpp
               code/syntax.cpp code/tokens.cpp)
target_link_libraries(lmsr_kernel PUBLIC lmsr_logic)
target_compile_options(lmsr_kernel PRIVATE -O1)

# The program carries the text that it proves. Editing one of these files runs CMake again.
foreach(name ring two_pointer booth duval)
  set(path ${PROJECT_SOURCE_DIR}/src/classical/include/lmsr/detail/${name}.hpp)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
  file(READ ${path} bytes HEX)
  string(REGEX REPLACE ".." "\\\\x\\0" bytes ${bytes})
  string(APPEND proved_sources "{\"lmsr/detail/${name}.hpp\", \"${bytes}\"sv},\n")
endforeach()
file(CONFIGURE OUTPUT generated/proved_sources.inc CONTENT "@proved_sources@" @ONLY)

verify_library(search proofs/branch.cpp proofs/patterns.cpp proofs/proof.cpp proofs/remainders.cpp
               proofs/search.cpp)
target_link_libraries(lmsr_search PUBLIC lmsr_kernel)

verify_library(proofs
  proofs/algorithms.cpp proofs/benzenoid.cpp proofs/block_search.cpp proofs/booth.cpp proofs/code.cpp
  proofs/counting.cpp proofs/duval.cpp proofs/filter.cpp proofs/formulas.cpp proofs/lower_bounds.cpp proofs/lyndon.cpp
  proofs/lyndon_run.cpp proofs/matching.cpp proofs/necklace.cpp proofs/rotation.cpp proofs/sampling.cpp
  proofs/strings.cpp proofs/tournament.cpp proofs/two_pointer.cpp shipped/filter.cpp shipped/formulas.cpp)
target_include_directories(lmsr_proofs PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(lmsr_proofs PUBLIC lmsr_search)
# Hints only build small terms, and compile several times as fast like this.
target_compile_options(lmsr_proofs PRIVATE -O0)

find_package(nlohmann_json 3 REQUIRED)
verify_library(claims checks.cpp claims.cpp runner.cpp step.cpp shipped/circuits.cpp shipped/functions.cpp shipped/sources.cpp
               user/lemma.cpp user/vocabulary.cpp)
target_link_libraries(lmsr_claims PUBLIC lmsr_bounded lmsr_proofs lmsr_classical PRIVATE lmsr_algorithms lmsr_circuits lmsr_input nlohmann_json::nlohmann_json)
target_include_directories(lmsr_claims SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
target_compile_options(lmsr_claims PRIVATE -O1)
# The shipped algorithms are instantiated here, so that their own tables are bounds-checked too.
set_source_files_properties(shipped/functions.cpp PROPERTIES COMPILE_DEFINITIONS _GLIBCXX_ASSERTIONS=1)
