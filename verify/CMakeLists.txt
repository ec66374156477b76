find_package(PkgConfig REQUIRED)
pkg_check_modules(Z3 REQUIRED IMPORTED_TARGET z3)
find_package(Threads REQUIRED)
find_package(fmt 9 REQUIRED)

add_library(lmsr_verify STATIC
  claims.cpp bounded/code_paths.cpp bounded/length_check.cpp logic/solver.cpp
  ricochet_proofs.cpp rotation_proofs.cpp runner.cpp)
target_include_directories(lmsr_verify PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(lmsr_verify PUBLIC lmsr_spec lmsr_classical
                      PRIVATE PkgConfig::Z3 Threads::Threads fmt::fmt)
# The shipped algorithms are instantiated here, so that their own tables are bounds-checked too.
set_source_files_properties(claims.cpp PROPERTIES COMPILE_DEFINITIONS _GLIBCXX_ASSERTIONS=1)
