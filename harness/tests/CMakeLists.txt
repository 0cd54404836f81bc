foreach(part base txtar script display process engine way suite)
  tyaconf_unit_test(harness_${part}_test SOURCES ${part}_test.c LIBRARIES tyaconf_${part})
endforeach()
tyaconf_unit_test(harness_bundle_test SOURCES bundle_test.c LIBRARIES tyaconf_suite)
tyaconf_unit_test(harness_symptom_test SOURCES symptom_test.c LIBRARIES tyaconf_process)

# The same tests of processes, through the code for systems that have no more than POSIX.
tyaconf_unit_test(harness_fallbacks_test LIBRARIES tyaconf_process
                  SOURCES process_test.c ../process/launch.c ../process/spawn.c ../system/pipe.c)
if(TARGET harness_fallbacks_test)
  target_compile_definitions(harness_fallbacks_test PRIVATE TYACONF_FORCE_FALLBACKS)
endif()

add_executable(reader reader.c)
target_link_libraries(reader PRIVATE tyaconf_run)

foreach(topic language trust suites reports ways)
  tyaconf_script_test(harness_scripts_${topic} -e SAMPLE=${CMAKE_CURRENT_SOURCE_DIR}/sample
                      ${CMAKE_CURRENT_SOURCE_DIR}/scripts/${topic})
  set_tests_properties(harness_scripts_${topic} PROPERTIES COST 5)
endforeach()

add_executable(released_api shipped/released_api.c)
target_link_libraries(released_api PRIVATE tyaref::tyaref)
set_target_properties(released_api PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
add_test(NAME released_api COMMAND released_api)
tyaconf_script_test(released_files -e STORED=${CMAKE_CURRENT_SOURCE_DIR}/shipped/stored
                    ${CMAKE_CURRENT_SOURCE_DIR}/shipped/release.txtar)

# Those scripts trust tyaconf to notice a failure, so CMake checks that it does.
add_test(NAME harness_notices_failure
         COMMAND tyaconf ${CMAKE_CURRENT_SOURCE_DIR}/sample/text/wrong-output.txtar)
set_tests_properties(harness_notices_failure PROPERTIES
                     PASS_REGULAR_EXPRESSION "\n0 passed, 1 failed\n$")

add_test(NAME harness_browser
         COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/browser/run $<TARGET_FILE:tyaconf>)
set_tests_properties(harness_browser PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 180 LABELS optional)
