cmake_minimum_required(VERSION 3.16)
project(calc C)

add_library(calc STATIC calc.c)
target_include_directories(calc PUBLIC include)
