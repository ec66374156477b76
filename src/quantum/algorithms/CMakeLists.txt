# The algorithms of the paper. Only base_case.cpp may use a classical solver, and none may use spec/.
lmsr_library(algorithms
  alignments.cpp base_case.cpp benzenoid.cpp block_search.cpp compare.cpp cycles.cpp least_window.cpp
  matching.cpp minimum.cpp planning.cpp rotation.cpp sampling.cpp search_first.cpp stages.cpp
  tournament.cpp tree.cpp)
target_link_libraries(lmsr_algorithms PUBLIC lmsr_machine PRIVATE lmsr_classical fmt::fmt)
target_compile_definitions(lmsr_algorithms PRIVATE LMSR_QUANTUM_ALGORITHM)  # See off_limits.hpp.
