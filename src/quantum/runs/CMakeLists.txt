# The public face of the quantum algorithms: it hands them an input as an oracle, and reports.
lmsr_library(runs average.cpp cost.cpp gates.cpp measure.cpp runs.cpp tree_layout.cpp)
target_link_libraries(lmsr_runs PUBLIC lmsr_applications PRIVATE lmsr_profiles lmsr_simulator lmsr_circuits fmt::fmt)
