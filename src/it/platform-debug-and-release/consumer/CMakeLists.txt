cmake_minimum_required(VERSION 3.16)
project(app C)

find_package(demo CONFIG REQUIRED)
add_executable(app main.c)
target_link_libraries(app PRIVATE demo::demo)
add_executable(whole main.c)
target_link_libraries(whole PRIVATE demo::demo_whole)
