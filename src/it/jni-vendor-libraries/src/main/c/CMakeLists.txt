cmake_minimum_required(VERSION 3.16)
project(demo C)

find_package(JNI REQUIRED)
add_library(engine SHARED IMPORTED)
set_target_properties(engine PROPERTIES IMPORTED_LOCATION ${PROJECT_SOURCE_DIR}/vendor/libengine.so.1.4)

add_library(demo STATIC glue.c)
target_include_directories(demo PRIVATE ${JNI_INCLUDE_DIRS})
target_link_libraries(demo PRIVATE engine ${JNI_LIBRARIES})
