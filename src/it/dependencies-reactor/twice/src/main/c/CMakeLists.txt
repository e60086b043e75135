cmake_minimum_required(VERSION 3.16)
project(twice C)

find_package(bundle CONFIG REQUIRED)
find_package(base CONFIG REQUIRED)

add_library(twice STATIC twice.c)
target_include_directories(twice PUBLIC include)
target_link_libraries(twice PRIVATE bundle::bundle base::base)
