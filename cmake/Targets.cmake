# How every target of the project is compiled, and how a unit test is declared.

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
endif()

if(TYACONF_SANITIZE)
  # Lines are enough for a report, and are quicker to build than all that a debugger wants.
  add_compile_options(-fsanitize=${TYACONF_SANITIZE} -fno-sanitize-recover=all
                      -fno-omit-frame-pointer $<$<NOT:$<CONFIG:Debug,RelWithDebInfo>>:-g1>)
  add_link_options(-fsanitize=${TYACONF_SANITIZE})
  # The tests start thousands of processes, and gcc's shared runtimes double the cost of each.
  add_link_options("$<$<OR:$<LINK_LANG_AND_ID:C,GNU>,$<LINK_LANG_AND_ID:CXX,GNU>>:-static-libasan;-static-libubsan>")
endif()

if(TYACONF_TESTS)
  enable_testing()
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(CMOCKA IMPORTED_TARGET cmocka)
  if(NOT CMOCKA_FOUND)
    message(WARNING "cmocka (libcmocka-dev) was not found: the unit tests will not be built.")
  endif()
endif()

function(tyaconf_strict target)
  set_target_properties(${target} PROPERTIES
                        C_STANDARD 11 C_STANDARD_REQUIRED ON C_EXTENSIONS OFF CXX_STANDARD 17)
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wcast-qual -Wwrite-strings -Wformat=2 -Wundef
    -Wvla "$<$<COMPILE_LANGUAGE:C>:-Wstrict-prototypes;-Wmissing-prototypes>"
    $<$<BOOL:${TYACONF_WERROR}>:-Werror>)
endfunction()

# Where that is wanted and possible.
function(tyaconf_link_statically target)
  if(NOT TYACONF_STATIC_TYAREF OR BUILD_SHARED_LIBS OR TYACONF_SANITIZE
     OR CMAKE_C_FLAGS MATCHES "-fsanitize")
    return()
  endif()
  include(CheckCSourceCompiles)
  set(CMAKE_REQUIRED_LIBRARIES -static m)
  check_c_source_compiles("int main(void) { return 0; }" TYACONF_CAN_LINK_STATICALLY)
  if(TYACONF_CAN_LINK_STATICALLY)
    target_link_options(${target} PRIVATE -static)
  endif()
endfunction()

# tyaconf_unit_test(NAME SOURCES file... LIBRARIES target...)
function(tyaconf_unit_test name)
  if(NOT TYACONF_TESTS OR NOT CMOCKA_FOUND)
    return()
  endif()
  cmake_parse_arguments(PARSE_ARGV 1 test "" "" "SOURCES;LIBRARIES")
  add_executable(${name} ${test_SOURCES})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
  target_compile_options(${name} PRIVATE -Wall)
  target_link_libraries(${name} PRIVATE ${test_LIBRARIES} PkgConfig::CMOCKA)
  add_test(NAME ${name} COMMAND ${name})
endfunction()

# Scripts start their mocks thousands of times, and test the harness, so those need no sanitizer.
set(TYACONF_PLAIN_BIN "" CACHE PATH "Another build's bin folder, from which script tests take mocks")
set(script_path ${PROJECT_BINARY_DIR}/bin:${PROJECT_SOURCE_DIR}/harness/tests/mocks:$ENV{PATH})
if(TYACONF_PLAIN_BIN)
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/plain)
  foreach(mock tyaref faulty reader)
    file(CREATE_LINK ${TYACONF_PLAIN_BIN}/${mock} ${PROJECT_BINARY_DIR}/plain/${mock} SYMBOLIC)
  endforeach()
  string(PREPEND script_path ${PROJECT_BINARY_DIR}/plain:)
endif()

# tyaconf_script_test(NAME ARGUMENT...): tests the command by scripts in its own format, with it and
# the mocks on their PATH. A sanitizer must abort, or its exit status would satisfy `! exec tyaconf`.
function(tyaconf_script_test name)
  add_test(NAME ${name}
           COMMAND tyaconf --timeout 300 -e "PATH=${script_path}"
                   -e ASAN_OPTIONS=abort_on_error=1 -e UBSAN_OPTIONS=abort_on_error=1
                   -e TSAN_OPTIONS=abort_on_error=1:halt_on_error=1 ${ARGN})
endfunction()
