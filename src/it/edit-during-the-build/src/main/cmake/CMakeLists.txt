cmake_minimum_required(VERSION 3.22)
project(demo C)

add_library(objects OBJECT demo.c)

# Stands in for a user who saves demo.c after the compiler has read it, and before it has finished.
add_custom_target(edit
  COMMAND ${CMAKE_COMMAND} -E sleep 0.1
  COMMAND ${CMAKE_COMMAND} -E copy_if_different ${CMAKE_CURRENT_SOURCE_DIR}/edited.c ${CMAKE_CURRENT_SOURCE_DIR}/demo.c
  COMMAND ${CMAKE_COMMAND} -E touch $<TARGET_OBJECTS:objects>)
add_dependencies(edit objects)

add_library(demo STATIC $<TARGET_OBJECTS:objects>)
add_dependencies(demo edit)
