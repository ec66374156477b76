# cmake --install, the CMake package and the .deb.
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/lmsr)
install(TARGETS lmsr lmsr_classical lmsr_plans lmsr_machine lmsr_algorithms lmsr_profiles lmsr_simulator
                lmsr_circuits lmsr_applications lmsr_runs lmsr_conformance lmsr_c
        EXPORT lmsr-targets)
if(TARGET lmsr_verify)
  install(TARGETS lmsr_verify EXPORT lmsr-targets)
  install(DIRECTORY src/check/own_code/include/ TYPE INCLUDE)
endif()
install(EXPORT lmsr-targets NAMESPACE lmsr:: DESTINATION ${package_folder})
foreach(folder c classical applications quantum/runs check)
  install(DIRECTORY src/${folder}/include/ TYPE INCLUDE)
endforeach()
write_basic_package_version_file(lmsr-config-version.cmake COMPATIBILITY AnyNewerVersion)
configure_file(src/package/lmsr-config.cmake.in lmsr-config.cmake @ONLY)
install(FILES src/package/lmsr-testing.cmake
              ${PROJECT_BINARY_DIR}/lmsr-config.cmake ${PROJECT_BINARY_DIR}/lmsr-config-version.cmake
        DESTINATION ${package_folder})
file(RELATIVE_PATH includes_from_libraries ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(src/package/lmsr.pc.in lmsr.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/lmsr.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)
if(LMSR_PROGRAM)
  install(TARGETS lmsr_program)
endif()
# The program writes its own manual page and completions.
if(LMSR_PROGRAM AND NOT CMAKE_CROSSCOMPILING)
  set(forms man bash zsh)
  set(places ${CMAKE_INSTALL_MANDIR}/man1 ${CMAKE_INSTALL_DATADIR}/bash-completion/completions
             ${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions)
  set(names lmsr.1 lmsr _lmsr)
  foreach(form place name IN ZIP_LISTS forms places names)
    set(written ${PROJECT_BINARY_DIR}/help.${form})
    install(CODE "execute_process(COMMAND \"$<TARGET_FILE:lmsr_program>\" help --print ${form}
                                  OUTPUT_FILE \"${written}\" COMMAND_ERROR_IS_FATAL ANY)")
    install(FILES ${written} DESTINATION ${place} RENAME ${name})
  endforeach()
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The lmsr maintainers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libfmt-dev, libhwy-dev")
include(CPack)
