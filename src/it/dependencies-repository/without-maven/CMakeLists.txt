cmake_minimum_required(VERSION 3.19)
project(app C)

include(StaticlibFetch.cmake)
staticlib_fetch(org.example.repository:middle:1.0 REPOSITORIES "${REPOSITORY}")
find_package(middle CONFIG REQUIRED)

add_executable(app main.c)
target_link_libraries(app PRIVATE middle::middle)
