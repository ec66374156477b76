# lmsr::verify, the optional part of the library that runs a user's C++ function on stand-in characters.
lmsr_library(verify code.cpp real_strings.cpp sandbox.cpp symbolic_string.cpp)
add_library(lmsr::verify ALIAS lmsr_verify)
set_target_properties(lmsr_verify PROPERTIES EXPORT_NAME verify)
target_link_libraries(lmsr_verify PUBLIC lmsr PRIVATE lmsr_process $<BUILD_INTERFACE:lmsr_spec> fmt::fmt)
