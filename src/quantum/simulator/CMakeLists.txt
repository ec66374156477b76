# The interpreters that work out each measurement by formula.
lmsr_library(simulator
  audit.cpp error_free.cpp mismatch_finder.cpp nesting.cpp sampler.cpp search_state.cpp spectrum.cpp)
target_link_libraries(lmsr_simulator PUBLIC lmsr_machine)
