cmake_minimum_required(VERSION 3.16)
project(top C)

find_package(base CONFIG REQUIRED)

add_library(top STATIC top.c)
target_include_directories(top PUBLIC include)
target_link_libraries(top PRIVATE base::base)
