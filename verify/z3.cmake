# The target lmsr::z3. Debian's Z3 has no CMake package.
find_package(PkgConfig REQUIRED)
pkg_check_modules(LMSR_Z3_PC QUIET z3)
find_library(LMSR_Z3_LIBRARY z3 HINTS ${LMSR_Z3_PC_LIBRARY_DIRS})
find_path(LMSR_Z3_INCLUDE_DIR z3++.h HINTS ${LMSR_Z3_PC_INCLUDE_DIRS} PATH_SUFFIXES z3)
if(NOT LMSR_Z3_LIBRARY OR NOT LMSR_Z3_INCLUDE_DIR)
  message(FATAL_ERROR "Z3 was not found. Install it, or add its prefix to CMAKE_PREFIX_PATH.")
endif()
add_library(lmsr::z3 UNKNOWN IMPORTED)
set_target_properties(lmsr::z3 PROPERTIES IMPORTED_LOCATION ${LMSR_Z3_LIBRARY}
                                          INTERFACE_INCLUDE_DIRECTORIES ${LMSR_Z3_INCLUDE_DIR})
