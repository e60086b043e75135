cmake_minimum_required(VERSION 3.16)
project(bundle C)

find_package(middle CONFIG REQUIRED)

add_library(bundle STATIC bundle.c)
target_include_directories(bundle PUBLIC include)
target_link_libraries(bundle PUBLIC middle::middle)
