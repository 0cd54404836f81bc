cmake_minimum_required(VERSION 3.22)
project(tyaconf VERSION 0.1.0 LANGUAGES C
        DESCRIPTION "Conformance harness and fuzzing suite for string literals")

# A project that embeds this one gets the library alone, and needs no other package.
option(TYACONF_HARNESS "Build the tyaconf command" ${PROJECT_IS_TOP_LEVEL})
option(TYACONF_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(TYACONF_STATIC_TYAREF "Link the tyaref command statically" ${PROJECT_IS_TOP_LEVEL})
option(TYACONF_WERROR "Treat warnings as errors" OFF)
set(TYACONF_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

include(GNUInstallDirs)
include(cmake/Targets.cmake)

add_subdirectory(reference)
if(TYACONF_HARNESS)
  enable_language(CXX) # for RE2
  add_subdirectory(harness)
endif()
if(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(fuzz)
  if(TYACONF_HARNESS)
    add_subdirectory(adapters)
    add_subdirectory(examples)
  endif()
  add_subdirectory(packaging)
endif()

if(TYACONF_TESTS AND TYACONF_HARNESS)
  add_subdirectory(audit)
  # A sanitized start costs twenty plain ones, and the corpus replay checks the same code in process.
  set(share 1/1)
  if(TYACONF_SANITIZE)
    set(share 1/11)
  endif()
  add_test(NAME suite COMMAND tyaconf --shard ${share} ${PROJECT_SOURCE_DIR}/testdata)
  set_tests_properties(suite PROPERTIES COST 20)
  add_test(NAME suite_clauses COMMAND tyaconf clauses --strict ${PROJECT_SOURCE_DIR}/testdata)
  add_test(NAME suite_names COMMAND ${PROJECT_SOURCE_DIR}/harness/tests/shipped/check.sh
                                    $<TARGET_FILE:tyaconf> ${PROJECT_SOURCE_DIR})
  add_test(NAME reference_command
           COMMAND tyaconf --cmd "tyaref='$<TARGET_FILE:tyaref_command>'"
                   -e TYAREF=$<TARGET_FILE:tyaref_command>
                   ${PROJECT_SOURCE_DIR}/reference/tests/scripts)
endif()
