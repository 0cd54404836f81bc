# What `cmake --install` and CPack deliver. Every path is relative, so the prefix can be moved.

include(CMakePackageConfigHelpers)

set(commands tyaref_command)
if(TYACONF_HARNESS)
  list(APPEND commands tyaconf)
endif()
if(BUILD_SHARED_LIBS)
  file(RELATIVE_PATH bin_to_lib ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
  set_target_properties(${commands} PROPERTIES INSTALL_RPATH "$ORIGIN/${bin_to_lib}")
endif()
install(TARGETS ${commands})
install(TARGETS tyaref EXPORT tyaref-targets)
install(FILES ${PROJECT_SOURCE_DIR}/reference/include/tyaref.h TYPE INCLUDE)

if(TARGET tyaref_fuzz)
  install(TARGETS tyaref_fuzz tyaref_afl_mutator EXPORT tyaref-targets
          LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR})
  install(FILES ${PROJECT_SOURCE_DIR}/fuzz/library/include/tyaref_fuzz.h TYPE INCLUDE)
  set(pkgconfig_names tyaref-fuzz)
endif()

# tyaconf looks for the suite at this place, from its own.
cmake_path(SET data_folder NORMALIZE ${CMAKE_INSTALL_BINDIR}/../share/tyaconf)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/testdata ${PROJECT_SOURCE_DIR}/known
        DESTINATION ${data_folder})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/examples TYPE DOC
        USE_SOURCE_PERMISSIONS PATTERN __pycache__ EXCLUDE)
install(FILES ${PROJECT_SOURCE_DIR}/README.md TYPE DOC)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE TYPE DOC RENAME copyright)

# The manuals and the completion take the names of the specifications from their descriptors.
file(GLOB descriptors CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/reference/specs/*.c)
set(spec_names)
foreach(descriptor ${descriptors})
  file(READ ${descriptor} text)
  if(text MATCHES "\n    \\.name = \"([^\"]+)\"")
    list(APPEND spec_names ${CMAKE_MATCH_1})
  endif()
endforeach()
list(JOIN spec_names " " SPEC_WORDS)
list(JOIN spec_names ", " SPEC_LIST)
string(REPLACE "-" "\\-" SPEC_LIST "${SPEC_LIST}")
foreach(file tyaconf.1 tyaref.1 completion.bash)
  configure_file(${file} ${file} @ONLY)
endforeach()
foreach(name tyaconf tyaref)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${name}.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/completion.bash RENAME ${name}
          DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
endforeach()

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/tyaref)
install(EXPORT tyaref-targets NAMESPACE tyaref:: FILE tyaref-config.cmake
        DESTINATION ${package_folder})
write_basic_package_version_file(tyaref-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/tyaref-config-version.cmake DESTINATION ${package_folder})

file(RELATIVE_PATH pkgconfig_to_include
     ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
foreach(name tyaref ${pkgconfig_names})
  configure_file(${name}.pc.in ${name}.pc @ONLY)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${name}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endforeach()

# Only the tarball takes this component; see cpack-generators.cmake.
install(DIRECTORY ${PROJECT_SOURCE_DIR}/testdata DESTINATION . COMPONENT suite EXCLUDE_FROM_ALL)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION . COMPONENT suite EXCLUDE_FROM_ALL)

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PROJECT_CONFIG_FILE ${CMAKE_CURRENT_SOURCE_DIR}/cpack-generators.cmake)
set(CPACK_PACKAGE_CONTACT "The tyaconf authors")
set(CPACK_PACKAGE_DESCRIPTION
    "Checks the string literals of a Tya, Dada or Nutmeg implementation against
their specifications. Holds the suite, its runner, and the reference as a
command and as a C library.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
include(CPack)

# A sanitized library cannot be linked into the plain example.
if(TYACONF_TESTS AND TYACONF_HARNESS AND NOT TYACONF_SANITIZE)
  foreach(way prefix fetch packages)
    add_test(NAME install_${way}
             COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/tests/install.sh ${way} ${PROJECT_BINARY_DIR})
    set_tests_properties(install_${way} PROPERTIES SKIP_RETURN_CODE 77 RESOURCE_LOCK install
                                                   LABELS optional)
  endforeach()
endif()
