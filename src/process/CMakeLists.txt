lmsr_library(process child.cpp fork.cpp)
