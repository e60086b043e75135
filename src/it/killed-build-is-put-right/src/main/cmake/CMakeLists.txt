cmake_minimum_required(VERSION 3.22)
project(demo C)

add_custom_command(OUTPUT made.c
  COMMAND ${CMAKE_COMMAND} -P ${CMAKE_CURRENT_SOURCE_DIR}/generate.cmake
  USES_TERMINAL)
add_library(demo STATIC demo.c made.c)
