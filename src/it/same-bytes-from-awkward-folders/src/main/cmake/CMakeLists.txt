cmake_minimum_required(VERSION 3.22)
project(demo C)

configure_file(generated.c.in generated.c)
add_library(helper STATIC ${CMAKE_CURRENT_BINARY_DIR}/generated.c)
add_library(demo STATIC demo.c)
target_link_libraries(demo PRIVATE helper)
target_include_directories(demo PUBLIC "public c++ (v2)")
