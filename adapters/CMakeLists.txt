# The adapters for highlighters. They are scripts, so each command is a link to one, in the build
# as in an installation.

set(adapter_commands tyaconf-textmate tyaconf-vim tyaconf-tree-sitter)
set(adapter_scripts textmate.mjs vim.py tree_sitter_spans.py)
set(adapter_folder ../share/tyaconf/adapters) # from the folder of the commands

cmake_path(SET installed_folder NORMALIZE ${CMAKE_INSTALL_BINDIR}/${adapter_folder})
install(PROGRAMS ${adapter_scripts} DESTINATION ${installed_folder})
install(FILES libtree_sitter.py spans.py spans.vim tree_sitter_grammar.py
        DESTINATION ${installed_folder})

file(MAKE_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
foreach(command script IN ZIP_LISTS adapter_commands adapter_scripts)
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${script}
       ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/${command} SYMBOLIC)
  file(CREATE_LINK ${adapter_folder}/${script} ${CMAKE_CURRENT_BINARY_DIR}/${command} SYMBOLIC)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${command} TYPE BIN)

  # require_adapter_packages in scripts/lib/optional.sh installs what these need.
  if(TYACONF_TESTS)
    string(REPLACE tyaconf- "" name ${command})
    add_test(NAME adapter_${name}
             COMMAND tyaconf --timeout 120 -e TYACONF=$<TARGET_FILE:tyaconf>
                     -e ADAPTER=${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/${command}
                     -e OFFSETS=${CMAKE_CURRENT_SOURCE_DIR}/tests/offsets.sh
                     ${CMAKE_CURRENT_SOURCE_DIR}/tests/${name}.txtar)
    set_tests_properties(adapter_${name} PROPERTIES LABELS optional)
  endif()
endforeach()
