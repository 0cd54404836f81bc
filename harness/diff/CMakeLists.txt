# `tyaconf diff`, `tyaconf reduce` and `--causes`.
file(GLOB sources CONFIGURE_DEPENDS *.c exhaustive/*.c)
add_library(tyaconf_diff STATIC ${sources})
tyaconf_strict(tyaconf_diff)
target_link_libraries(tyaconf_diff PUBLIC tyaconf_simplify tyaconf_way tyaconf_report)

if(TYACONF_TESTS)
  add_subdirectory(tests)
endif()
