cmake_minimum_required(VERSION 3.16)
project(user C)

find_package(client CONFIG REQUIRED)
find_package(server CONFIG REQUIRED)
add_library(user INTERFACE)
target_link_libraries(user INTERFACE client::client server::server)
