# The example, with and without its fault, and with no engine.
set(example ${PROJECT_SOURCE_DIR}/examples/fuzz)
foreach(name example_lexer example_faulty_lexer)
  add_executable(${name} ${example}/fuzz_lexer.c ${example}/lexer.c ${example}/replay.c)
endforeach()
target_compile_definitions(example_faulty_lexer PRIVATE PLANTED_FAULT)
add_executable(mock_lexer mock_lexer.c ${example}/replay.c)
target_link_libraries(mock_lexer PRIVATE tyaref)

foreach(name example_lexer example_faulty_lexer mock_lexer)
  tyaconf_strict(${name})
  target_link_libraries(${name} PRIVATE tyaref::fuzz)
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
endforeach()

add_test(NAME fuzz_library COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/replay.sh ${PROJECT_BINARY_DIR})

# A sanitized library cannot be linked into the plain example.
if(NOT TYACONF_SANITIZE)
  foreach(engine libfuzzer afl)
    add_test(NAME fuzz_library_${engine}
             COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/engine.sh ${engine} ${PROJECT_BINARY_DIR})
    set_tests_properties(fuzz_library_${engine} PROPERTIES LABELS optional RESOURCE_LOCK install)
  endforeach()
endif()
