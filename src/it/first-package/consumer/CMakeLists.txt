cmake_minimum_required(VERSION 3.16)
project(app C)

find_package(demo 1.2 CONFIG REQUIRED)

add_executable(app main.c)
target_link_libraries(app PRIVATE demo::demo)
