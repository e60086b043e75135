cmake_minimum_required(VERSION 3.16)
project(tested C)

add_library(tested STATIC tested.c)

find_package(base CONFIG REQUIRED)
enable_testing()
add_executable(check check.c)
target_link_libraries(check PRIVATE tested base::base)
add_test(NAME agrees COMMAND check)
