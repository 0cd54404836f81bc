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
