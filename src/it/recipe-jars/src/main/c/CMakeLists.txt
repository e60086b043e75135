cmake_minimum_required(VERSION 3.16)
project(calc C)

add_library(sum SHARED sum.c)
add_library(calc STATIC calc.c)
target_link_libraries(calc PRIVATE sum)
