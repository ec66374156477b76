find_package(CLI11 2 REQUIRED)
find_package(fmt 9 REQUIRED)
find_package(nlohmann_json 3 REQUIRED)
find_package(pugixml REQUIRED)

# These sources run for each record of a file. The others run once, and compile faster at -O1.
set(per_record commands/lyndon.cpp commands/rotate.cpp commands/strings.cpp inputs.cpp output.cpp rotation_of.cpp
               rotation_report.cpp row.cpp solver.cpp string_set.cpp)
add_executable(lmsr_program ${per_record})
set_target_properties(lmsr_program PROPERTIES OUTPUT_NAME lmsr)

# cli_objects(NAME SOURCE...) makes the target lmsr_NAME, of sources that run once.
function(cli_objects name)
  add_library(lmsr_${name} OBJECT ${ARGN})
  target_compile_options(lmsr_${name} PRIVATE -O1)
  target_include_directories(lmsr_${name} PUBLIC ${PROJECT_SOURCE_DIR})
  target_link_libraries(lmsr_${name} PUBLIC lmsr::lmsr lmsr_input lmsr_spec fmt::fmt nlohmann_json::nlohmann_json)
endfunction()

cli_objects(commands
  commands/benzenoid.cpp commands/check.cpp commands/cost.cpp commands/cycles.cpp commands/generate.cpp commands/help.cpp
  commands/primitives.cpp commands/tree.cpp commands/vectors.cpp commands/verify.cpp
  circuit_runner.cpp failures.cpp gate_options.cpp junit.cpp main.cpp manual.cpp nearest.cpp plot.cpp)
target_compile_definitions(lmsr_commands PRIVATE LMSR_VERSION="${PROJECT_VERSION}")
target_link_libraries(lmsr_commands PUBLIC lmsr_programs CLI11::CLI11 pugixml::pugixml)

cli_objects(verification claim_names.cpp claim_report.cpp proof.cpp verification.cpp)
target_include_directories(lmsr_verification SYSTEM PRIVATE ${LMSR_EMBEDDED})
target_link_libraries(lmsr_verification PUBLIC lmsr_function lmsr_lean lmsr_programs)
cli_objects(no_verification no_verification.cpp)

target_link_libraries(lmsr_program PRIVATE lmsr_commands)
if(LMSR_DEFER_VERIFIER)
  target_link_libraries(lmsr_program PRIVATE lmsr_no_verification)
else()
  target_link_libraries(lmsr_program PRIVATE lmsr_verification)
endif()
