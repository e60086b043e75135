cmake_minimum_required(VERSION 3.22)
project(demo C)

add_executable(rude rude.c)
add_custom_target(rudeness COMMAND rude ${CMAKE_CURRENT_SOURCE_DIR}/../../../daemon.pid USES_TERMINAL)

add_library(demo STATIC demo.c)
add_dependencies(demo rudeness)
