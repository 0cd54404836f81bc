cmake_minimum_required(VERSION 3.22)
project(fuzz_lexer LANGUAGES C CXX)

set(FUZZ_ENGINE "" CACHE STRING "Flags that link an engine, such as -fsanitize=fuzzer; empty for none")
option(PLANTED_FAULT "Plant a fault in the lexer, to see what a finding looks like" OFF)

find_package(tyaref 0.1 REQUIRED)

add_executable(fuzz_lexer fuzz_lexer.c lexer.c)
target_link_libraries(fuzz_lexer PRIVATE tyaref::fuzz)
target_compile_definitions(fuzz_lexer PRIVATE $<$<BOOL:${PLANTED_FAULT}>:PLANTED_FAULT>)

if(FUZZ_ENGINE)
  # The engines are written in C++.
  set_target_properties(fuzz_lexer PROPERTIES LINKER_LANGUAGE CXX)
  separate_arguments(engine_flags UNIX_COMMAND "${FUZZ_ENGINE}")
  target_link_libraries(fuzz_lexer PRIVATE ${engine_flags})
else()
  target_sources(fuzz_lexer PRIVATE replay.c)
endif()
