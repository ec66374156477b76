lmsr_library(classical fast.cpp strings.cpp sensitivity.cpp)
target_link_libraries(lmsr_classical PRIVATE hwy::hwy)
