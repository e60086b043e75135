cmake_minimum_required(VERSION 3.22)
project(demo CXX)

add_library(tables STATIC tables.cpp)
add_library(codec OBJECT codec.cpp)
target_link_libraries(codec PRIVATE tables m)
add_library(demo STATIC demo.cpp)
target_link_libraries(demo PRIVATE codec)
