cmake_minimum_required(VERSION 3.22)
project(demo C)

include(ExternalProject)

# A diamond, by both ways of using an object library.
add_library(common OBJECT common.c)
add_library(left STATIC left.c $<TARGET_OBJECTS:common>)
add_library(right STATIC right.c)
target_link_libraries(right PRIVATE common)

# A cycle.
add_library(even STATIC even.c)
add_library(odd STATIC odd.c)
target_link_libraries(even PRIVATE odd)
target_link_libraries(odd PRIVATE even)

# One library for each configuration.
add_library(checked STATIC mode.c)
target_compile_definitions(checked PRIVATE MODE=1)
add_library(fast STATIC mode.c)
target_compile_definitions(fast PRIVATE MODE=2)

# A build tool, and a header that it makes.
add_library(tool_parts OBJECT tool_parts.c)
add_executable(generator generator.c)
target_link_libraries(generator PRIVATE tool_parts)
file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/made)
add_custom_command(OUTPUT made/answer.h COMMAND generator made/answer.h DEPENDS generator)
target_sources(left PRIVATE made/answer.h)
target_include_directories(left PUBLIC ${CMAKE_CURRENT_BINARY_DIR}/made)
add_dependencies(left tool_parts)

# An archive that exists only after the build.
set(late ${CMAKE_CURRENT_BINARY_DIR}/late/liblate.a)
ExternalProject_Add(late_build
  SOURCE_DIR ${CMAKE_CURRENT_SOURCE_DIR}/late
  BINARY_DIR ${CMAKE_CURRENT_BINARY_DIR}/late
  CONFIGURE_COMMAND ${CMAKE_C_COMPILER} -fPIC -c <SOURCE_DIR>/late.c
  BUILD_COMMAND ${CMAKE_AR} rcs ${late} late.o
  INSTALL_COMMAND ""
  BUILD_BYPRODUCTS ${late})
add_library(late STATIC IMPORTED)
set_target_properties(late PROPERTIES IMPORTED_LOCATION ${late})
add_dependencies(late late_build)

add_library(wrapper INTERFACE)
target_link_libraries(wrapper INTERFACE even late $<IF:$<CONFIG:Debug>,checked,fast>)

add_library(everything INTERFACE)
target_link_libraries(everything INTERFACE left right wrapper)
target_include_directories(everything INTERFACE include)
add_library(Demo::all ALIAS everything)

add_executable(unfinished unfinished.c)
