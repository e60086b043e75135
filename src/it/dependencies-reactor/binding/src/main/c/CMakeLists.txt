cmake_minimum_required(VERSION 3.16)
project(glue C)

find_package(top CONFIG REQUIRED)

add_library(glue STATIC glue.c)
target_link_libraries(glue PRIVATE top::top)
