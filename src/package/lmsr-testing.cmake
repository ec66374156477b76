# The optional targets. Each is only a name until it is linked, so lmsr itself needs no test
# framework: find GTest or rapidcheck yourself before you link one.
if(NOT TARGET lmsr::gtest)
  add_library(lmsr::gtest INTERFACE IMPORTED GLOBAL)
  target_link_libraries(lmsr::gtest INTERFACE lmsr::lmsr GTest::gmock)

  add_library(lmsr::rapidcheck INTERFACE IMPORTED GLOBAL)
  target_link_libraries(lmsr::rapidcheck INTERFACE lmsr::lmsr rapidcheck)

  add_library(lmsr::libfuzzer INTERFACE IMPORTED GLOBAL)
  target_link_libraries(lmsr::libfuzzer INTERFACE lmsr::lmsr)
  target_compile_options(lmsr::libfuzzer INTERFACE -fsanitize=fuzzer)
  target_link_options(lmsr::libfuzzer INTERFACE -fsanitize=fuzzer)
endif()
