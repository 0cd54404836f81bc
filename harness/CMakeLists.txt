# Each folder is a static library, and links only those above it in this file.

find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(ARCHIVE REQUIRED IMPORTED_TARGET libarchive)
pkg_check_modules(ZLIB REQUIRED IMPORTED_TARGET zlib)
pkg_check_modules(RE2 REQUIRED IMPORTED_TARGET re2)
pkg_check_modules(JANSSON REQUIRED IMPORTED_TARGET jansson)
pkg_check_modules(LIBXML2 REQUIRED IMPORTED_TARGET libxml-2.0)

# harness_library(FOLDER dependency...) makes tyaconf_FOLDER from the folder's sources.
function(harness_library folder)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.c ${folder}/*.cc)
  list(FILTER sources EXCLUDE REGEX "/main\\.c$")
  add_library(tyaconf_${folder} STATIC ${sources})
  tyaconf_strict(tyaconf_${folder})
  target_link_libraries(tyaconf_${folder} PUBLIC ${ARGN})
endfunction()

# Writes page_EXTENSION.h, which holds report/page.EXTENSION as a NUL-terminated array.
function(embed_page_asset extension)
  set(source ${CMAKE_CURRENT_SOURCE_DIR}/report/page.${extension})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
  file(READ ${source} bytes HEX)
  string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
  file(CONFIGURE OUTPUT assets/page_${extension}.h
       CONTENT "static const unsigned char page_${extension}[] = {${bytes}0};\n")
endfunction()

# These three need libc alone and work in memory, so that fuzz targets can compile them.
harness_library(base tyaref_common)
harness_library(txtar tyaconf_base)
harness_library(script tyaconf_txtar)
target_include_directories(tyaconf_base PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(tyaconf_base PUBLIC _XOPEN_SOURCE=700 _FILE_OFFSET_BITS=64
                           TYACONF_VERSION="${PROJECT_VERSION}")

# These two need only the reference besides, so that the fuzzers can link them.
harness_library(pack tyaconf_base tyaref::tyaref)
harness_library(simplify tyaconf_pack)

harness_library(system tyaconf_base Threads::Threads)
# What system/extensions.h needs to know.
include(CheckSymbolExists)
set(CMAKE_REQUIRED_DEFINITIONS -D_GNU_SOURCE)
check_symbol_exists(pipe2 unistd.h HAS_PIPE2)
check_symbol_exists(posix_spawn_file_actions_addchdir_np spawn.h HAS_SPAWN_CHDIR)
check_symbol_exists(SYS_pidfd_open sys/syscall.h HAS_PIDFD)
foreach(extension HAS_PIPE2 HAS_SPAWN_CHDIR HAS_PIDFD)
  target_compile_definitions(tyaconf_system PUBLIC TYACONF_${extension}=$<BOOL:${${extension}}>)
endforeach()

harness_library(display tyaconf_system)
harness_library(process tyaconf_display tyaconf_script tyaref::tyaref)
harness_library(engine tyaconf_process PkgConfig::RE2)
harness_library(way tyaconf_engine)
harness_library(suite tyaconf_process PkgConfig::ARCHIVE PkgConfig::ZLIB)
harness_library(report tyaconf_engine tyaconf_suite PkgConfig::JANSSON PkgConfig::LIBXML2)
harness_library(run tyaconf_report tyaconf_way)
add_subdirectory(diff)
harness_library(causes tyaconf_run tyaconf_diff)
harness_library(cli tyaconf_causes)

embed_page_asset(css)
embed_page_asset(js)
target_include_directories(tyaconf_report PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/assets)

add_executable(tyaconf cli/main.c)
tyaconf_strict(tyaconf)
target_link_libraries(tyaconf PRIVATE tyaconf_cli)

# In the build tree too, the suite is ../share/tyaconf/testdata from the command.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/tyaconf)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/testdata ${PROJECT_BINARY_DIR}/share/tyaconf/testdata SYMBOLIC)

if(TYACONF_TESTS)
  add_subdirectory(tests)
endif()
