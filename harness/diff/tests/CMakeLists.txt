tyaconf_unit_test(diff_pack_test SOURCES pack_test.c LIBRARIES tyaconf_diff)
if(TARGET diff_pack_test)
  target_compile_definitions(diff_pack_test PRIVATE
                             CLAUSE_INDEX="${PROJECT_SOURCE_DIR}/testdata/clauses.tsv")
endif()
tyaconf_unit_test(diff_reduce_test SOURCES reduce_test.c LIBRARIES tyaconf_diff)

add_executable(faulty faulty.c)
tyaconf_strict(faulty)
target_link_libraries(faulty PRIVATE tyaconf_system tyaref::tyaref)
tyaconf_link_statically(faulty)

# ThreadSanitizer is slow, so it gets the scripts in which threads have most to share.
if(TYACONF_SANITIZE STREQUAL "thread")
  set(selection --run reproducible --run exhaustive --run interrupt --run known)
endif()
# There is a job to spare, since the scripts about hangs mostly sleep.
tyaconf_script_test(diff_scripts -j 3 ${selection} ${CMAKE_CURRENT_SOURCE_DIR}/scripts)
set_tests_properties(diff_scripts PROPERTIES COST 10)
