cmake_minimum_required(VERSION 3.16)
project(tens VERSION 1.2 LANGUAGES C)

add_library(tens tens.c)
target_include_directories(tens PUBLIC ${PROJECT_SOURCE_DIR})
install(TARGETS tens DESTINATION lib)
install(FILES tens.h DESTINATION include)
