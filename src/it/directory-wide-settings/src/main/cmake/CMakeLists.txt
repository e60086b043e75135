cmake_minimum_required(VERSION 3.16)
project(demo C CXX)

string(APPEND CMAKE_C_FLAGS " -fopenmp")
include_directories(common)

add_library(demo demo.c)
target_include_directories(demo PUBLIC include)
target_compile_options(demo PUBLIC "SHELL:-isystem \"${CMAKE_CURRENT_SOURCE_DIR}/extra\" -D OFFSET=1")

install(DIRECTORY include/ DESTINATION include FILES_MATCHING PATTERN "*.h" PATTERN internal EXCLUDE)
install(DIRECTORY include/ DESTINATION include FILES_MATCHING PATTERN "*.hpp")
install(FILES common/types.h DESTINATION include)
