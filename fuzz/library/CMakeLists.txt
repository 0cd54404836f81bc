# libtyaref-fuzz, which makes a fuzz target of a user's lexer. It is the reference, the mutator and
# what it needs of the harness, linked into one object. Only the names of exports.txt stay global
# there, so that none can clash with the user's.

file(READ ${PROJECT_SOURCE_DIR}/testdata/clauses.tsv bytes HEX)
string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
file(CONFIGURE OUTPUT clauses_tsv.h CONTENT "static const unsigned char clauses_tsv[] = {${bytes}};\n")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/testdata/clauses.tsv)

fuzz_objects(fuzzing_library commands.c entry.c finding.c lexer.c ../mutator/dictionary.c)
target_include_directories(fuzzing_library PRIVATE include ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(fuzzing_library PRIVATE tyaconf_diff)

# Appends to `archives` the harness's libraries that a target links, directly or not.
function(gather_archives target)
  get_target_property(links ${target} LINK_LIBRARIES)
  foreach(link ${links})
    if(link MATCHES "^tyaconf_|^tyaref_common$" AND NOT link IN_LIST archives)
      list(APPEND archives ${link})
      gather_archives(${link})
    endif()
  endforeach()
  set(archives ${archives} PARENT_SCOPE)
endfunction()

set(objects fuzzing_library fuzzing_mutator tyaref)
set(archives tyaconf_diff)
gather_archives(tyaconf_diff)
# Whatever this compiler's default is, the user's may make a position-independent program.
set_target_properties(${archives} PROPERTIES POSITION_INDEPENDENT_CODE ON C_VISIBILITY_PRESET hidden)
# The linker then keeps only the functions that the exports reach, and none of those calls RE2,
# Jansson, libxml2, libarchive or zlib.
set_property(TARGET ${archives} APPEND PROPERTY COMPILE_OPTIONS -ffunction-sections -fdata-sections)
list(TRANSFORM objects REPLACE ".+" "$<TARGET_OBJECTS:\\0>" OUTPUT_VARIABLE object_files)
list(TRANSFORM archives REPLACE ".+" "$<TARGET_FILE:\\0>" OUTPUT_VARIABLE archive_files)
set(exports ${CMAKE_CURRENT_SOURCE_DIR}/exports.txt)
file(STRINGS ${exports} roots)
list(TRANSFORM roots PREPEND --undefined=)
add_custom_command(OUTPUT tyaref_fuzz.o VERBATIM COMMAND_EXPAND_LISTS
  COMMAND ${CMAKE_LINKER} -r --gc-sections ${roots} -o whole.o ${object_files}
          --start-group ${archive_files} --end-group
  COMMAND ${CMAKE_OBJCOPY} --keep-global-symbols=${exports} --strip-unneeded whole.o tyaref_fuzz.o
  DEPENDS ${objects} ${object_files} ${archives} ${exports})

add_library(tyaref_fuzz STATIC ${CMAKE_CURRENT_BINARY_DIR}/tyaref_fuzz.o)
add_library(tyaref::fuzz ALIAS tyaref_fuzz)
set_target_properties(tyaref_fuzz PROPERTIES LINKER_LANGUAGE C OUTPUT_NAME tyaref-fuzz EXPORT_NAME fuzz)
target_include_directories(tyaref_fuzz INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                                                 $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(tyaref_fuzz INTERFACE m -pthread)

if(TYACONF_TESTS)
  add_subdirectory(tests)
endif()
