cmake_minimum_required(VERSION 3.22)
project(demo C)

add_library(demo STATIC demo.c)
target_include_directories(demo PUBLIC api .)
