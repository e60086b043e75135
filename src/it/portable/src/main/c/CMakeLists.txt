# Needs no C library, so that every toolchain of the tests can build it.
cmake_minimum_required(VERSION 3.16)
project(demo C)

find_package(JNI REQUIRED)

add_library(codec OBJECT codec/util.c codec/calls.c)
add_library(maths STATIC maths/util.c)
target_link_libraries(maths PRIVATE codec)

add_library(demo STATIC answer_with_a_long_file_name.c plugin.c glue.c)
target_include_directories(demo PUBLIC include PRIVATE ${JNI_INCLUDE_DIRS})
target_link_libraries(demo PRIVATE maths ${JNI_LIBRARIES})

enable_testing()
add_executable(check check.c)
target_link_libraries(check PRIVATE demo)
if(CMAKE_CROSSCOMPILING_EMULATOR OR NOT CMAKE_CROSSCOMPILING)
  add_test(NAME answers COMMAND check)
endif()

include(platform.cmake OPTIONAL)
