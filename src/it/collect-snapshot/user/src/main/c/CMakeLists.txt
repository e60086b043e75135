cmake_minimum_required(VERSION 3.16)
project(user C)

find_package(demo 2.0 CONFIG REQUIRED)
add_library(user INTERFACE)
target_link_libraries(user INTERFACE demo::demo)
