# Each file of targets/ becomes replay_NAME, or fuzz_NAME when an engine is given.
# scripts/fuzz and oss-fuzz/build.sh give one, with the instrumentation in CFLAGS and CXXFLAGS.
set(TYACONF_FUZZ_ENGINE "" CACHE STRING "Flags that link a fuzzing engine, such as -fsanitize=fuzzer")
if(TYACONF_FUZZ_ENGINE)
  enable_language(CXX)
  separate_arguments(engine_flags UNIX_COMMAND "${TYACONF_FUZZ_ENGINE}")
endif()

add_subdirectory(model)

# The packs and the parsers of cases need no other library, so they can do without the harness.
if(NOT TARGET tyaconf_script)
  set(harness ${PROJECT_SOURCE_DIR}/harness)
  file(GLOB sources CONFIGURE_DEPENDS ${harness}/base/*.c ${harness}/txtar/*.c ${harness}/script/*.c
       ${harness}/pack/*.c)
  add_library(tyaconf_script STATIC ${sources})
  tyaconf_strict(tyaconf_script)
  target_include_directories(tyaconf_script PUBLIC ${harness})
  target_compile_definitions(tyaconf_script PUBLIC _XOPEN_SOURCE=700)
  target_link_libraries(tyaconf_script PUBLIC tyaref_common tyaref::tyaref)
  set_target_properties(tyaconf_script PROPERTIES POSITION_INDEPENDENT_CODE ON)
  add_library(tyaconf_pack ALIAS tyaconf_script)
endif()

# fuzz_objects(NAME source...). Objects, since an engine's weak symbols take nothing from an archive.
function(fuzz_objects name)
  add_library(${name} OBJECT ${ARGN})
  tyaconf_strict(${name})
  target_include_directories(${name} PUBLIC ${PROJECT_SOURCE_DIR}/fuzz)
  target_link_libraries(${name} PUBLIC tyaref::tyaref tyaconf_model tyaconf_pack tyaconf_script)
  set_target_properties(${name} PROPERTIES POSITION_INDEPENDENT_CODE ON)
endfunction()

file(GLOB sources CONFIGURE_DEPENDS oracle/*.c)
fuzz_objects(fuzzing_oracle ${sources} mutator/dictionary.c)
fuzz_objects(fuzzing_replay replay/main.c)
fuzz_objects(fuzzing_mutator mutator/mutator.c)
fuzz_objects(fuzzing_libfuzzer_mutator mutator/libfuzzer.c)

if(TYACONF_FUZZ_ENGINE)
  # Coverage of the checking code would only slow the engine and fill the corpus.
  foreach(objects fuzzing_oracle fuzzing_mutator fuzzing_libfuzzer_mutator)
    target_compile_options(${objects} PRIVATE $<$<C_COMPILER_ID:Clang>:-fno-sanitize=fuzzer-no-link>)
  endforeach()
else()
  add_library(tyaref_afl_mutator MODULE mutator/afl.c $<TARGET_OBJECTS:tyaref>)
  tyaconf_strict(tyaref_afl_mutator)
  target_link_libraries(tyaref_afl_mutator PRIVATE fuzzing_mutator m)
  set_target_properties(tyaref_afl_mutator PROPERTIES OUTPUT_NAME tyaref-afl-mutator EXPORT_NAME afl_mutator)
  set_target_properties(tyaref_common PROPERTIES POSITION_INDEPENDENT_CODE ON)
  # It is made with the tools of ELF.
  if(TYACONF_HARNESS AND CMAKE_EXECUTABLE_FORMAT STREQUAL ELF AND CMAKE_OBJCOPY)
    add_subdirectory(library)
  endif()
endif()

# add_fuzzer(EXECUTABLE TARGET [source...]). A source replaces its original in the reference.
function(add_fuzzer executable target)
  add_executable(${executable} ${ARGN})
  set_target_properties(${executable} PROPERTIES LINKER_LANGUAGE CXX)
  target_link_libraries(${executable} PRIVATE fuzzing_target_${target} fuzzing_oracle
                        fuzzing_mutator fuzzing_libfuzzer_mutator ${engine_flags})
endfunction()

# The part of the harness that a target needs beyond that. Without it, the target is left out.
set(part_for_known tyaconf_suite)
set(part_for_clauses tyaconf_suite)
set(part_for_report tyaconf_report)
set(part_for_pattern tyaconf_engine)

add_custom_target(replays)
add_custom_target(fuzzers)
file(GLOB sources CONFIGURE_DEPENDS targets/*.c)
foreach(source ${sources})
  cmake_path(GET source STEM target)
  if(part_for_${target} AND NOT TYACONF_HARNESS)
    continue()
  endif()
  fuzz_objects(fuzzing_target_${target} ${source})
  target_link_libraries(fuzzing_target_${target} PUBLIC ${part_for_${target}})
  if(TYACONF_FUZZ_ENGINE)
    add_fuzzer(fuzz_${target} ${target})
    add_dependencies(fuzzers fuzz_${target})
  else()
    add_executable(replay_${target})
    target_link_libraries(replay_${target} PRIVATE fuzzing_target_${target} fuzzing_oracle fuzzing_replay)
    add_dependencies(replays replay_${target})
  endif()
  if(TYACONF_TESTS AND NOT TYACONF_FUZZ_ENGINE)
    add_test(NAME corpus_${target} COMMAND replay_${target} ${PROJECT_SOURCE_DIR}/corpus/${target})
  endif()
endforeach()

tyaconf_unit_test(fuzz_mutator_test SOURCES tests/mutator_test.c LIBRARIES fuzzing_mutator)
if(TYACONF_TESTS AND NOT TYACONF_FUZZ_ENGINE)
  add_test(NAME fuzz_invariants COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/tests/invariants.sh
           ${PROJECT_SOURCE_DIR} $<TARGET_FILE:replay_literal>)
endif()

add_subdirectory(faults)
