lmsr_library(classical fast.cpp strings.cpp sensitivity.cpp)
target_link_libraries(lmsr_classical PRIVATE hwy::hwy)
# Highway includes this file once for each instruction set.
set_source_files_properties(fast.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
