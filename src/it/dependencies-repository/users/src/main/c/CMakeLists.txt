cmake_minimum_required(VERSION 3.16)
project(app C)

find_package(middle CONFIG REQUIRED)

add_library(app STATIC app.c)
target_include_directories(app PUBLIC include)
target_link_libraries(app PRIVATE middle::middle)
