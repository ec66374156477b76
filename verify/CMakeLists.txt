include(z3.cmake)
find_package(fmt 9 REQUIRED)

# verify_library(NAME SOURCE...) makes the target lmsr_NAME. Headers are included as "verify/...".
function(verify_library name)
  add_library(lmsr_${name} STATIC ${ARGN})
  set_target_properties(lmsr_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_include_directories(lmsr_${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
                                                 $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>)
  target_link_libraries(lmsr_${name} PUBLIC $<BUILD_INTERFACE:lmsr_spec> PRIVATE fmt::fmt)
endfunction()

verify_library(logic trusted/logic/expansion.cpp trusted/logic/reading.cpp trusted/logic/script.cpp trusted/logic/session.cpp trusted/logic/solver.cpp trusted/logic/term.cpp)
target_link_libraries(lmsr_logic PRIVATE lmsr::z3)

verify_library(bounded trusted/bounded/code_paths.cpp trusted/bounded/fixed_world.cpp trusted/bounded/length_check.cpp
               trusted/bounded/witness.cpp)
target_link_libraries(lmsr_bounded PUBLIC lmsr_logic lmsr_conformance lmsr_process)

verify_library(kernel trusted/kernel/goals.cpp trusted/kernel/theorem.cpp)
target_link_libraries(lmsr_kernel PUBLIC lmsr_logic)
target_compile_options(lmsr_kernel PRIVATE -O1)

set(code calls expressions goals library library/alignments library/lanes library/machine library/standard
         library/texts linkage path statements syntax tokens value variables)
list(TRANSFORM code REPLACE ".+" "trusted/code/\\0.cpp")
verify_library(code ${code})
target_link_libraries(lmsr_code PUBLIC lmsr_kernel)
target_compile_options(lmsr_code PRIVATE -O1)

# The program carries the text that it proves. Each file is named as it is included, and after those
# that it includes.
set(algorithms parameters.hpp)
foreach(name paper/search_first paper/compare paper/sampling paper/block_search beyond/least_window
             beyond/untied_answer paper/rotation beyond/doubling beyond/tournament)
  list(APPEND algorithms ${name}.hpp ${name}.cpp)
endforeach()
list(TRANSFORM algorithms PREPEND quantum/algorithms/)
lmsr_embed(quantum_files ${PROJECT_SOURCE_DIR}/src ${algorithms})
set(scalar lmsr/detail/ring.hpp lmsr/detail/two_pointer.hpp lmsr/detail/booth.hpp lmsr/detail/duval.hpp)
lmsr_embed(classical_files ${PROJECT_SOURCE_DIR}/src/classical/include ${scalar})
set(scan in_word.hpp scan-inl.hpp short-inl.hpp)
lmsr_embed(scan_files ${PROJECT_SOURCE_DIR}/src/classical ${scan})

# list_names(NAME FOLDER FILE...) writes NAME.inc, with the functions and constants that start a line
# of these files. The verifier refuses one that is not listed, so a miss here does no harm.
function(list_names name folder)
  set(names "")
  foreach(path ${ARGN})
    file(READ ${folder}/${path} text)
    string(REGEX MATCHALL "\n[A-Za-z][A-Za-z0-9_:<> ]* [a-z][a-z0-9_]*(\\(| =)" heads "${text}")
    list(TRANSFORM heads REPLACE "^.* ([a-z0-9_]+)(\\(| =)$" "LMSR_NAME(\\1)\n")
    list(APPEND names ${heads})
  endforeach()
  list(REMOVE_DUPLICATES names)
  list(JOIN names "" entries)
  file(CONFIGURE OUTPUT ${LMSR_EMBEDDED}/${name}.inc CONTENT "@entries@" @ONLY)
endfunction()
list(TRANSFORM scalar PREPEND include/)
list_names(classical_names ${PROJECT_SOURCE_DIR}/src/classical ${scalar} ${scan})
list_names(quantum_names ${PROJECT_SOURCE_DIR}/src ${algorithms})

find_package(hwy 1 REQUIRED)
verify_library(sources trusted/shipped/free_names.cpp trusted/shipped/sources.cpp)
set_target_properties(lmsr_sources PROPERTIES UNITY_BUILD OFF)
target_include_directories(lmsr_sources SYSTEM PRIVATE ${LMSR_EMBEDDED})
target_link_libraries(lmsr_sources PRIVATE lmsr_algorithms lmsr_classical hwy::hwy)
# These files only name the primitives, and call none.
target_compile_options(lmsr_sources PRIVATE -O0 -Wno-unused-function -Wno-unused-const-variable)

verify_library(search proofs/branch.cpp proofs/counterexample.cpp proofs/patterns.cpp proofs/printing.cpp proofs/proof.cpp
               proofs/remainders.cpp proofs/search.cpp)
target_link_libraries(lmsr_search PUBLIC lmsr_code)

verify_library(proofs
  proofs/automatic.cpp proofs/benzenoid.cpp proofs/booth.cpp proofs/code.cpp proofs/counter.cpp proofs/duval.cpp proofs/filter.cpp proofs/formulas.cpp
  proofs/lower_bounds.cpp proofs/lyndon.cpp proofs/matching.cpp proofs/rotation.cpp
  proofs/sampling.cpp proofs/two_pointer.cpp proofs/vector_scan.cpp trusted/statements/filter.cpp trusted/statements/formulas.cpp
  proofs/quantum/block_search.cpp proofs/quantum/least_window.cpp proofs/quantum/rotation.cpp
  proofs/quantum/sampling.cpp proofs/quantum/searches.cpp proofs/quantum/tournament.cpp)
target_link_libraries(lmsr_proofs PUBLIC lmsr_search)
# Hints only build small terms, and compile several times as fast like this.
target_compile_options(lmsr_proofs PRIVATE -O0)

verify_library(shipped_runs trusted/shipped/classical_runs.cpp trusted/shipped/quantum_runs.cpp trusted/shipped/runs.cpp)
target_link_libraries(lmsr_shipped_runs PUBLIC lmsr)

find_package(nlohmann_json 3 REQUIRED)
verify_library(claims trusted/bounded/plain_runs.cpp trusted/checks/checks.cpp trusted/claims.cpp trusted/runner.cpp trusted/checks/step.cpp trusted/shipped/circuits.cpp trusted/shipped/functions.cpp trusted/shipped/quantum.cpp trusted/shipped/words.cpp
               trusted/user/lemma.cpp trusted/user/vocabulary.cpp)
target_link_libraries(lmsr_claims PUBLIC lmsr_bounded lmsr_proofs lmsr_classical lmsr_sources PRIVATE lmsr_shipped_runs lmsr_algorithms lmsr_profiles lmsr_simulator lmsr_circuits lmsr_input nlohmann_json::nlohmann_json)
target_compile_options(lmsr_claims PRIVATE -O1)
# The shipped algorithms are instantiated here, so that their own tables are bounds-checked too.
set_source_files_properties(trusted/shipped/functions.cpp PROPERTIES COMPILE_DEFINITIONS _GLIBCXX_ASSERTIONS=1)

verify_library(function trusted/function/goals.cpp trusted/function/paths.cpp trusted/function/program.cpp trusted/function/prove.cpp
  proofs/function/candidates.cpp proofs/function/guess.cpp proofs/function/instances.cpp proofs/function/rules.cpp
  proofs/function/samples.cpp proofs/function/vocabulary.cpp proofs/function/words.cpp)
set_target_properties(lmsr_function PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
target_link_libraries(lmsr_function PUBLIC lmsr_search lmsr PRIVATE nlohmann_json::nlohmann_json)
target_compile_options(lmsr_function PRIVATE -O1)
set_source_files_properties(proofs/function/rules.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -O0)
lmsr_embed(readers ${CMAKE_CURRENT_SOURCE_DIR}/trusted/function/readers clang_tree.py graph.py read_clang.py read_python.py)

verify_library(lean lean/facts.cpp lean/package.cpp lean/refutation.cpp lean/terms.cpp lean/transcript.cpp)
lmsr_embed(package_files ${CMAKE_CURRENT_SOURCE_DIR}/lean/package lakefile.toml lean-toolchain Lmsr/Audit.lean
           Lmsr/Encoding.lean Lmsr/Logic.lean Lmsr/Paper.lean Lmsr/PaperProofs.lean Lmsr/Replay.lean Lmsr/Samples.lean)
target_include_directories(lmsr_lean SYSTEM PRIVATE ${LMSR_EMBEDDED})
target_link_libraries(lmsr_lean PUBLIC lmsr_claims)
target_compile_options(lmsr_lean PRIVATE -O1)
