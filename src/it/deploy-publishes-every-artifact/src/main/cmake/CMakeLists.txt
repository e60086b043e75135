cmake_minimum_required(VERSION 3.22)
project(demo C CXX)

add_library(demo OBJECT sum.cpp first/util.c second/util.c)
target_include_directories(demo PUBLIC include)
