# Pure mathematics: amplitudes, the search theorems, schedules and their bounds.
lmsr_library(plans amplitudes.cpp descent_plan.cpp minimum_plan.cpp search_plan.cpp theorem_3_1.cpp
             theorem_3_2.cpp walk_plan.cpp)
