cmake_minimum_required(VERSION 3.22)
project(demo C CXX)

find_package(Threads REQUIRED)
add_compile_definitions(DIRECTORY_WIDE DEMO_STATIC)

add_library(digits STATIC digits.cpp)
target_include_directories(digits PUBLIC internal)
target_compile_definitions(digits PUBLIC DIGITS_INTERNAL)

add_library(demo STATIC demo.cpp)
target_link_libraries(demo PRIVATE digits Threads::Threads m)
target_include_directories(demo PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>
  $<INSTALL_INTERFACE:include>)
target_compile_definitions(demo PUBLIC
  DEMO_STATIC
  [[DEMO_GREETING="it's me"]]
  $<$<CONFIG:Debug>:DEMO_DEBUG>)
target_compile_options(demo PUBLIC -funsigned-char)
target_compile_features(demo PUBLIC cxx_std_20)
