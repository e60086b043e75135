cmake_minimum_required(VERSION 3.22)
project(demo C CXX)

include_directories(include)
add_library(board STATIC board.cpp board_state.c)
add_library(fallback STATIC fallback.cpp fallback_state.c)
set_source_files_properties(board_state.c fallback_state.c PROPERTIES COMPILE_OPTIONS -fcommon)

add_library(demo INTERFACE)
target_link_libraries(demo INTERFACE board fallback)
target_include_directories(demo INTERFACE include)
