# Pure mathematics: amplitudes, the search theorems, schedules and their bounds.
lmsr_library(plans amplitudes.cpp descent_plan.cpp minimum_plan.cpp search_plan.cpp walk_plan.cpp)
