lmsr_library(process child.cpp)
