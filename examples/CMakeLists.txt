# Tests of the adapters to copy. The examples themselves need nothing from this file.

if(NOT TYACONF_TESTS)
  return()
endif()

add_executable(example_adapter adapter-c/adapter.c adapter-c/lexer.c)
tyaconf_strict(example_adapter)
set_target_properties(example_adapter PROPERTIES
                      RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)

add_test(NAME example_adapter
         COMMAND tyaconf --timeout 120 -e TYACONF=$<TARGET_FILE:tyaconf>
                 -e ADAPTER=${CMAKE_CURRENT_SOURCE_DIR}/adapter
                 ${CMAKE_CURRENT_SOURCE_DIR}/adapter/test.txtar)

# example_test(LANGUAGE WORD...): the words start the adapter.
function(example_test language)
  list(JOIN ARGN "' '" command)
  add_test(NAME example_adapter_${language}
           COMMAND tyaconf --timeout 120 -e TYACONF=$<TARGET_FILE:tyaconf> -e "ADAPTER='${command}'"
                   ${CMAKE_CURRENT_SOURCE_DIR}/adapters.txtar)
endfunction()

example_test(c $<TARGET_FILE:example_adapter>)
example_test(python python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/adapter-python/adapter.py)
example_test(javascript node ${CMAKE_CURRENT_SOURCE_DIR}/adapter-javascript/adapter.mjs)
# Each goes through much of the suite once more.
set_tests_properties(example_adapter example_adapter_c example_adapter_python
                     example_adapter_javascript PROPERTIES LABELS optional)
