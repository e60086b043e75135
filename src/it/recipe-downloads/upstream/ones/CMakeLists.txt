cmake_minimum_required(VERSION 3.16)
project(ones VERSION 1.2 LANGUAGES C)

add_library(ones ones.c)
target_include_directories(ones PUBLIC ${PROJECT_SOURCE_DIR})
install(TARGETS ones DESTINATION lib)
install(FILES ones.h DESTINATION include)
