cmake_minimum_required(VERSION 3.22)
project(demo C)

option(WITH_BONUS "An option whose default changes" OFF)
set(FROM_POM 0 CACHE STRING "A value that the POM sets for a while")
file(STRINGS level.txt level)
set(LEVEL ${level} CACHE STRING "A value that is cached from a file")

configure_file(config.h.in generated/config.h)
configure_file(config.h.in generated/legacy.h)

file(COPY libcopied.a DESTINATION .)

file(GLOB parts parts/*.c)
add_library(demo OBJECT demo.c ${parts})
target_include_directories(demo PUBLIC include ${CMAKE_CURRENT_BINARY_DIR}/generated)
target_compile_definitions(demo PRIVATE POM_VALUE=${FROM_POM})
target_link_libraries(demo PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/libcopied.a)
