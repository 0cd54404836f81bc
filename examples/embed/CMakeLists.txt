cmake_minimum_required(VERSION 3.22)
project(embed LANGUAGES C)

set(TYACONF_URL "" CACHE STRING "Git URL to fetch tyaconf from; empty for an installed one")
if(TYACONF_URL)
  include(FetchContent)
  FetchContent_Declare(tyaconf GIT_REPOSITORY ${TYACONF_URL} GIT_TAG main)
  FetchContent_MakeAvailable(tyaconf)
else()
  find_package(tyaref 0.1 REQUIRED)
endif()

add_executable(embed embed.c)
target_link_libraries(embed PRIVATE tyaref::tyaref)
