cmake_minimum_required(VERSION 3.16)
project(app CXX)

find_package(older CONFIG REQUIRED)
find_package(newer CONFIG REQUIRED)
add_executable(app main.cpp)
target_link_libraries(app PRIVATE older::older newer::newer)
add_executable(whole main.cpp)
target_link_libraries(whole PRIVATE newer::newer_whole older::older_whole)
