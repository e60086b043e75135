cmake_minimum_required(VERSION 3.16)
project(app C)

find_package(hashing 1.0 CONFIG REQUIRED)
add_executable(app main.c)
target_link_libraries(app PRIVATE hashing::hashing)
