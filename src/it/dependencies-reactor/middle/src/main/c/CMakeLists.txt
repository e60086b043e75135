cmake_minimum_required(VERSION 3.16)
project(middle C)

find_package(base CONFIG REQUIRED)

add_library(middle STATIC middle.c)
target_include_directories(middle PUBLIC include)
target_link_libraries(middle PUBLIC base::base)
