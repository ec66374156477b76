lmsr_library(simulator
  amplitudes.cpp audit.cpp descent_plan.cpp error_free.cpp machine.cpp minimum_plan.cpp
  mismatch_finder.cpp nesting.cpp qasm.cpp sampler.cpp search_plan.cpp search_state.cpp
  spectrum.cpp walk_plan.cpp worst_case.cpp)
target_link_libraries(lmsr_simulator PRIVATE fmt::fmt)
