cmake_minimum_required(VERSION 3.16)
project(older CXX)

set(CODEC_VERSION 1)
add_subdirectory(../../../../codec codec)
add_library(older STATIC glue.cpp)
target_link_libraries(older PRIVATE codec)
