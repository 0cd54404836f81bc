file(GLOB library_sources CONFIGURE_DEPENDS
     api/*.c common/encoding.c core/*.c eval/*.c literal/*.c specs/*.c syntax/*.c)
add_library(tyaref ${library_sources})
add_library(tyaref::tyaref ALIAS tyaref)
tyaconf_strict(tyaref)
target_include_directories(tyaref
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE .)
target_link_libraries(tyaref PRIVATE m)
set_target_properties(tyaref PROPERTIES
  C_VISIBILITY_PRESET hidden POSITION_INDEPENDENT_CODE ON
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})

# What the harness needs too, but the public header should not promise.
add_library(tyaref_common STATIC common/encoding.c common/suggest.c)
tyaconf_strict(tyaref_common)
target_include_directories(tyaref_common PUBLIC common PRIVATE .)

add_executable(tyaref_command cli/arguments.c cli/input.c cli/main.c)
tyaconf_strict(tyaref_command)
target_link_libraries(tyaref_command PRIVATE tyaref tyaref_common)
set_target_properties(tyaref_command PROPERTIES OUTPUT_NAME tyaref)

# The suite starts the command once for each case, and dynamic linking is much of a start.
tyaconf_link_statically(tyaref_command)

if(TYACONF_TESTS)
  add_executable(bench_lex bench/lex.c cli/input.c)
  tyaconf_strict(bench_lex)
  target_include_directories(bench_lex PRIVATE .)
  target_link_libraries(bench_lex PRIVATE tyaref)
  set_target_properties(bench_lex PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
endif()

if(TYACONF_TESTS AND CMOCKA_FOUND)
  find_package(Threads REQUIRED)
  add_library(reference_test_support OBJECT tests/support.c)
  target_compile_options(reference_test_support PRIVATE -Wall)
  target_link_libraries(reference_test_support PUBLIC tyaref Threads::Threads PkgConfig::CMOCKA)
endif()
foreach(topic diagnostics language limits listings rulings specs tya_0_72)
  tyaconf_unit_test(reference_${topic} SOURCES tests/test_${topic}.c LIBRARIES reference_test_support)
endforeach()
