cmake_minimum_required(VERSION 3.22)
project(demo C)

set(MORE 0 CACHE STRING "")
add_library(demo STATIC demo.c)
target_compile_definitions(demo PRIVATE MORE=${MORE})
target_include_directories(demo PUBLIC include)
