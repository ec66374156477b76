# All that an algorithm may do, and its worst case.
lmsr_library(machine index.cpp machine.cpp text.cpp worst_case.cpp)
target_link_libraries(lmsr_machine PUBLIC lmsr_plans PRIVATE fmt::fmt)
