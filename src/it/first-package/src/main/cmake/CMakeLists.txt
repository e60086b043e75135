cmake_minimum_required(VERSION 3.16)
project(demo C)

add_library(geometry STATIC geometry.c)
if(UNIX)
  target_link_libraries(geometry PRIVATE m)
endif()

add_library(demo STATIC demo.c)
target_include_directories(demo PUBLIC include)
target_link_libraries(demo PRIVATE geometry)
