cmake_minimum_required(VERSION 3.16)
project(newer CXX)

set(CODEC_VERSION 2)
add_subdirectory(../../../../codec codec)
add_library(newer STATIC glue.cpp)
target_link_libraries(newer PRIVATE codec)
