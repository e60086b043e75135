cmake_minimum_required(VERSION 3.16)
project(demo C CXX)

add_library(inner STATIC inner.c)
add_library(outer STATIC outer.c)
add_library(parts OBJECT parts.cpp)
set_target_properties(inner outer parts PROPERTIES POSITION_INDEPENDENT_CODE ON)
add_library(demo SHARED demo.c)
target_link_libraries(demo PUBLIC outer parts PRIVATE inner)
target_link_options(demo PRIVATE "LINKER:--version-script=${PROJECT_SOURCE_DIR}/demo.map" LINKER:--wrap,getpagesize)

add_library(steps OBJECT steps.c early.c spy.c)
target_link_options(steps INTERFACE "LINKER:-T,${PROJECT_SOURCE_DIR}/steps.ld" LINKER:--wrap=getppid)

add_library(later STATIC EXCLUDE_FROM_ALL consumer/later.c)
add_executable(own EXCLUDE_FROM_ALL consumer/main.cpp)
target_link_libraries(own demo steps later)
