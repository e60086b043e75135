cmake_minimum_required(VERSION 3.22)
project(demo C)

# Says which of its headers are public.
add_library(declared STATIC declared/declared.c)
target_include_directories(declared PUBLIC declared)
set_target_properties(declared PROPERTIES PUBLIC_HEADER declared/declared.h)

# Linked privately, from a folder inside a public one.
add_library(bundled INTERFACE)
target_include_directories(bundled INTERFACE include/third_party)

add_library(plain INTERFACE)
target_include_directories(plain INTERFACE plain)

add_library(demo STATIC demo.c)
target_include_directories(demo PUBLIC include)
target_link_libraries(demo PUBLIC declared plain PRIVATE bundled)
