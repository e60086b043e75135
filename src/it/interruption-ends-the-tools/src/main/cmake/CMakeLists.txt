cmake_minimum_required(VERSION 3.22)
project(demo C)

add_executable(stall stall.c)
add_custom_target(stalling COMMAND stall ${CMAKE_CURRENT_SOURCE_DIR}/../../../stall.pid USES_TERMINAL)

add_library(demo STATIC demo.c)
add_dependencies(demo stalling)
