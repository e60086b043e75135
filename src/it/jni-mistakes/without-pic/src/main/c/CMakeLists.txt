cmake_minimum_required(VERSION 3.16)
project(demo C)

add_library(demo STATIC glue.c)
target_link_libraries(demo PRIVATE ${PROJECT_SOURCE_DIR}/libancient.a)
