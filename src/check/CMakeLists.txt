lmsr_library(conformance
  alphabet.cpp benzenoids.cpp cases.cpp check.cpp comparison_tree.cpp conditions.cpp conventions.cpp display.cpp examiner.cpp expected.cpp exploration.cpp
  factor_judge.cpp families.cpp growth_watch.cpp judge.cpp keys.cpp long_cases.cpp short_cases.cpp shrink.cpp spec.cpp strand_cases.cpp structure.cpp vectors.cpp)
find_path(UTF8CPP_INCLUDE_DIR utf8.h PATH_SUFFIXES utf8cpp REQUIRED)
target_include_directories(lmsr_conformance SYSTEM PRIVATE ${UTF8CPP_INCLUDE_DIR})
target_link_libraries(lmsr_conformance PUBLIC lmsr_applications
                      PRIVATE $<BUILD_INTERFACE:lmsr_spec> fmt::fmt)
