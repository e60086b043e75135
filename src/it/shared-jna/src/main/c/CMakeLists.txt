cmake_minimum_required(VERSION 3.16)
project(calc C)

add_library(codec STATIC codec.c)
add_library(parts OBJECT part.c)
add_library(units STATIC units.c)
add_library(calc calc.c)
target_link_libraries(calc PRIVATE codec parts PUBLIC units)
