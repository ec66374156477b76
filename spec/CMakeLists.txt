add_library(lmsr_spec INTERFACE)
target_include_directories(lmsr_spec INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
