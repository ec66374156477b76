find_package(CLI11 2 REQUIRED)
find_package(fmt 9 REQUIRED)
find_package(nlohmann_json 3 REQUIRED)
find_package(pugixml REQUIRED)

add_executable(lmsr_program
  commands/benzenoid.cpp commands/check.cpp commands/cost.cpp commands/cycles.cpp
  commands/generate.cpp commands/help.cpp commands/lyndon.cpp commands/primitives.cpp commands/rotate.cpp commands/strings.cpp commands/tree.cpp
  commands/vectors.cpp commands/verify.cpp
  circuit_runner.cpp claim_names.cpp claim_report.cpp
  failures.cpp gate_options.cpp inputs.cpp junit.cpp main.cpp manual.cpp nearest.cpp output.cpp plot.cpp
  rotation_of.cpp rotation_report.cpp row.cpp solver.cpp string_set.cpp)
set_target_properties(lmsr_program PROPERTIES OUTPUT_NAME lmsr)
target_compile_definitions(lmsr_program PRIVATE LMSR_VERSION="${PROJECT_VERSION}")
target_link_libraries(lmsr_program PRIVATE
  lmsr::lmsr lmsr_input lmsr_programs lmsr_spec lmsr_lean
  CLI11::CLI11 fmt::fmt nlohmann_json::nlohmann_json pugixml::pugixml)
