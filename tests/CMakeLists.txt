find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(benchmark REQUIRED)
find_package(fmt 9 REQUIRED)
find_package(hwy 1 REQUIRED)
# The system's Python is the one that has the system's jsonschema.
find_program(PYTHON python3 HINTS /usr/bin REQUIRED)
include(GoogleTest)

set(LMSR_DATA ${PROJECT_SOURCE_DIR}/../shared/data CACHE PATH "Genomes; their tests skip without it")

add_executable(lmsr_tests
  unit/applications/benzenoid_test.cpp unit/applications/cycles_and_trees_test.cpp
  unit/classical/rotation_test.cpp unit/classical/sensitivity_test.cpp
  unit/check/cases_test.cpp unit/check/check_test.cpp
  unit/check/comparison_tree_test.cpp unit/check/judge_test.cpp
  unit/fuzz/corpus_test.cpp
  unit/input/documents_test.cpp unit/input/reader_test.cpp
  unit/quantum/alignments_test.cpp unit/quantum/bounds_test.cpp unit/quantum/circuits_test.cpp
  unit/quantum/cost_test.cpp unit/quantum/descent_test.cpp unit/quantum/error_free_test.cpp
  unit/quantum/faithfulness_test.cpp unit/quantum/nested_circuit_test.cpp unit/quantum/peeking_test.cpp
  unit/quantum/rules_test.cpp unit/quantum/simulator_test.cpp unit/quantum/success_test.cpp
  unit/spec/plain_spec_test.cpp
  unit/verify/kernel_test.cpp unit/verify/names_test.cpp unit/verify/proving_test.cpp unit/verify/quantum_proof_test.cpp
  unit/verify/runs_test.cpp unit/verify/scan_proof_test.cpp unit/verify/subset_test.cpp unit/check/user_code_test.cpp
  unit/verify/verify_test.cpp)
# These see only the public headers, as a user does.
set_source_files_properties(unit/spec/plain_spec_test.cpp unit/check/user_code_test.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_compile_definitions(lmsr_tests PRIVATE
  LMSR_DATA="${LMSR_DATA}" LMSR_CORPUS="${PROJECT_SOURCE_DIR}/fuzz/corpus")
# The work is in the libraries, and the tests' own code compiles much faster like this.
target_compile_options(lmsr_tests PRIVATE -O1)
target_link_libraries(lmsr_tests PRIVATE
  lmsr_fuzz lmsr_claims lmsr::verify fmt::fmt GTest::gmock GTest::gtest_main hwy::hwy rapidcheck)
# A proof takes long to fail, so the tests that plant faults in proved code are `long`.
set(failing_proofs "Quantum/LateFault.*:ScanProof.*:Subset.StateOf*:Subset.EachKind*")
gtest_discover_tests(lmsr_tests DISCOVERY_MODE PRE_TEST TEST_FILTER "-${failing_proofs}" PROPERTIES LABELS unit TIMEOUT 900)
gtest_discover_tests(lmsr_tests DISCOVERY_MODE PRE_TEST TEST_FILTER "${failing_proofs}" PROPERTIES LABELS unit-long TIMEOUT 900)

add_executable(vector_check vector/vector_check.cpp)
target_link_libraries(vector_check PRIVATE lmsr_input lmsr_spec hwy::hwy)
add_test(NAME VectorCode COMMAND vector_check)
set_tests_properties(VectorCode PROPERTIES LABELS unit)

add_executable(contracts_check contracts/bench.cpp contracts/lanes.cpp contracts/machine.cpp contracts/main.cpp contracts/standard.cpp)
# Highway includes lanes.cpp once for each instruction set.
set_source_files_properties(contracts/lanes.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# The time goes to the bench, and the many small functions of the others compile fastest like this.
target_compile_options(contracts_check PRIVATE -O0)
set_source_files_properties(contracts/bench.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -O1)
target_link_libraries(contracts_check PRIVATE lmsr_code lmsr_sources lmsr::lmsr lmsr_profiles lmsr_simulator fmt::fmt hwy::hwy)
# A contract that has no test stops the build.
add_custom_command(TARGET contracts_check POST_BUILD COMMAND contracts_check --list)
add_test(NAME Contracts COMMAND contracts_check)
set_tests_properties(Contracts PROPERTIES LABELS unit)

find_package(nlohmann_json 3 REQUIRED)
add_executable(read_programs translator/read_programs.cpp)
target_compile_options(read_programs PRIVATE -O1)
target_link_libraries(read_programs PRIVATE lmsr_code fmt::fmt nlohmann_json::nlohmann_json)
add_test(NAME Translator COMMAND ${PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/translator/compare.py $<TARGET_FILE:read_programs> --programs 3000)
set_tests_properties(Translator PROPERTIES LABELS "program;long")

add_executable(run_functions translator/run_functions.cpp)
target_compile_options(run_functions PRIVATE -O0)
target_link_libraries(run_functions PRIVATE lmsr_function nlohmann_json::nlohmann_json)
add_test(NAME FunctionReaders COMMAND ${PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/translator/compare_functions.py $<TARGET_FILE:run_functions> --programs 600)
set_tests_properties(FunctionReaders PROPERTIES LABELS "program;long"
  ENVIRONMENT "PYTHONPATH=${PROJECT_SOURCE_DIR}/verify/trusted/function/readers:${PROJECT_SOURCE_DIR}/src/check/programs/call/drivers")

add_executable(rotation_programs programs/rotation_programs.cpp)

add_executable(drivers programs/drivers.cpp)
target_include_directories(drivers PRIVATE ${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR}/src/check/own_code/include)

# python_test(FILE CLASS [LABEL]). The sanitizers leave out the `slow` ones. The `long` ones belong to
# `./dev test-long`, and not to `./dev test`.
function(python_test file class)
  add_test(NAME ${class} COMMAND ${PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/${file} ${class})
  set_tests_properties(${class} PROPERTIES LABELS "program;${ARGN}" TIMEOUT 900 SKIP_REGULAR_EXPRESSION "OK \\(skipped"
    ENVIRONMENT "LMSR_BUILD=${PROJECT_BINARY_DIR};LMSR_DATA=${LMSR_DATA};PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/program")
endfunction()

python_test(program/verify_test.py AllClaims slow)
python_test(package/install_test.py Installing long)
python_test(program/check_test.py RightPrograms slow)
python_test(program/check_test.py WrongPrograms long)
python_test(program/check_test.py Hashes long)
python_test(program/check_test.py Conventions)
python_test(program/check_test.py Neighbours)
python_test(program/check_test.py UnrulyPrograms)
python_test(program/check_test.py CheckOptions)
python_test(program/call_test.py CallPython slow)
python_test(program/call_test.py CallJavaScript)
python_test(program/call_test.py CallCompiled long)
python_test(program/call_test.py CallJavaAndRust long)
python_test(program/call_test.py Keys)
python_test(program/call_test.py ContinuousChecks)
python_test(program/shapes_test.py Shapes slow)
python_test(program/shapes_test.py CompiledShapes long)
python_test(program/prove_test.py ProvePython slow)
python_test(program/prove_test.py ProveAlgorithms long)
python_test(program/prove_test.py ProveCompiled long)
python_test(program/wrong_functions_test.py WrongFunctions long)
python_test(program/commands_test.py Commands)
python_test(program/commands_test.py Words)
python_test(program/commands_test.py Genomes)
python_test(program/commands_test.py Refusals)
python_test(program/files_test.py Files)
python_test(program/files_test.py Misreads)
# Python cannot load a library that was built with the address sanitizer.
if(NOT CMAKE_CXX_FLAGS MATCHES "sanitize=address")
  python_test(program/c_test.py CInterface)
endif()
python_test(vector/cross_test.py OtherMachines long)
python_test(program/circuits_test.py Gates)
python_test(program/circuits_test.py GenomeOnGates slow)
python_test(program/circuits_test.py Qsharp)
python_test(program/circuits_test.py Qiskit long)
python_test(program/verify_test.py Verdicts)
python_test(program/lemma_test.py Lemmas)
python_test(program/lemma_test.py LemmaProofs slow)
# It limits the memory, under which the address sanitizer cannot start.
python_test(program/lemma_test.py Vocabulary slow)
python_test(program/verify_test.py Scripts long)
python_test(program/verify_test.py EveryStep long)
python_test(program/lean_test.py LeanExport)
python_test(docs/docs_test.py Docs slow)
python_test(docs/docs_test.py Generated slow)
python_test(docs/docs_test.py Layers)
# The longest start first, so that no core waits for one of them at the end.
set_tests_properties(AllClaims Docs CallPython Installing WrongPrograms OtherMachines EveryStep PROPERTIES COST 100)

add_executable(lmsr_benchmarks EXCLUDE_FROM_ALL benchmarks/benchmarks.cpp)
target_include_directories(lmsr_benchmarks PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_compile_definitions(lmsr_benchmarks PRIVATE LMSR_DATA="${LMSR_DATA}")
target_link_libraries(lmsr_benchmarks PRIVATE lmsr::lmsr benchmark::benchmark)
add_executable(read_and_scan EXCLUDE_FROM_ALL benchmarks/read_and_scan.cpp)
target_link_libraries(read_and_scan PRIVATE lmsr::lmsr)
add_executable(own_code EXCLUDE_FROM_ALL benchmarks/own_code.cpp)
target_link_libraries(own_code PRIVATE lmsr::lmsr lmsr::verify)

# The user's project is built by its test. This only shows its sources to clang-tidy.
add_library(lmsr_consumer OBJECT EXCLUDE_FROM_ALL
  package/consumer/main_job.cpp package/consumer/own_fuzzer.cpp package/consumer/own_proof.cpp
  package/consumer/own_test.cpp)
set_target_properties(lmsr_consumer PROPERTIES UNITY_BUILD OFF)
target_link_libraries(lmsr_consumer PRIVATE lmsr::gtest lmsr::rapidcheck lmsr::verify)
