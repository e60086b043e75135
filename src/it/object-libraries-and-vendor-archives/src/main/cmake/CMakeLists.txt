cmake_minimum_required(VERSION 3.22)
project(demo C)

set(vendor ${CMAKE_CURRENT_SOURCE_DIR}/../../../vendor)

add_library(acme STATIC IMPORTED)
set_target_properties(acme PROPERTIES IMPORTED_LOCATION ${vendor}/acme/lib/libacme.a)

add_library(logger STATIC IMPORTED)
set_target_properties(logger PROPERTIES IMPORTED_LOCATION ${vendor}/logger/liblogger.a)

add_library(storage OBJECT storage/util.c)
target_link_libraries(storage PRIVATE acme)

add_library(parser OBJECT parser.c)
target_link_libraries(parser PRIVATE storage ${vendor}/libtables.a)

add_library(engine OBJECT engine.c)
target_include_directories(engine PUBLIC include)
target_link_libraries(engine PUBLIC parser PRIVATE logger)
