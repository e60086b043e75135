cmake_minimum_required(VERSION 3.22)
project(demo C)

add_library(by_flags STATIC by_flags.c)
add_library(by_feature STATIC by_feature.c)

add_library(demo STATIC registry.c optional.c)
target_include_directories(demo PUBLIC include)
if(CMAKE_VERSION VERSION_GREATER_EQUAL 3.24)
  target_link_libraries(demo PRIVATE
    -Wl,--whole-archive by_flags -Wl,--no-whole-archive
    $<LINK_LIBRARY:WHOLE_ARCHIVE,by_feature>)
else()
  target_link_libraries(demo PRIVATE -Wl,--whole-archive by_flags by_feature -Wl,--no-whole-archive)
endif()
