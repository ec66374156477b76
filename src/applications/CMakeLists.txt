lmsr_library(applications benzenoid.cpp benzenoid_chain.cpp cycles.cpp tree.cpp)
target_link_libraries(lmsr_applications PUBLIC lmsr_classical PRIVATE fmt::fmt)
