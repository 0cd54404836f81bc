# Programs that measure the suite itself. None is installed.

add_library(audit_inputs STATIC inputs.c)
tyaconf_strict(audit_inputs)
target_link_libraries(audit_inputs PUBLIC tyaconf_run)

add_executable(check_cells check_cells.c cells.c)
add_executable(list_inputs list_inputs.c)
foreach(program check_cells list_inputs)
  tyaconf_strict(${program})
  target_link_libraries(${program} PRIVATE audit_inputs)
  set_target_properties(${program} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
endforeach()

add_test(NAME suite_cells COMMAND check_cells ${PROJECT_SOURCE_DIR}/testdata
                                  tya-0.16 tya-0.31 tya-0.40 tya-0.72 dada nutmeg)
set_tests_properties(suite_cells PROPERTIES LABELS optional) # it follows every case once more

# A part of the suite must leave cells empty, or the check could not fail.
add_test(NAME suite_cells_can_fail
         COMMAND check_cells ${PROJECT_SOURCE_DIR}/testdata/dada/delimiter dada)
set_tests_properties(suite_cells_can_fail PROPERTIES
                     PASS_REGULAR_EXPRESSION "empty: dada [a-z-]+, body line, middle: interpolation")

# Tya's compiler refuses a file whose name is not in snake case, which would pass for a rejection.
add_test(NAME suite_file_names
         COMMAND sh -c "! grep -rE 'exec tya run ([^a-z]|[a-z0-9_]*[^a-z0-9_.])' testdata"
         WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})

add_test(NAME audit_edits COMMAND python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/edits_test.py)

# scripts/mutants compiles this itself; here it is held to the project's warnings.
add_library(audit_observe OBJECT observe.c)
tyaconf_strict(audit_observe)
target_link_libraries(audit_observe PRIVATE tyaref::tyaref)
