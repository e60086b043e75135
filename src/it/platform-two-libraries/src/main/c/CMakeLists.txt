cmake_minimum_required(VERSION 3.16)
project(messaging C)

add_library(wire OBJECT wire.c)
foreach(side client server)
  add_library(${side} STATIC ${side}/${side}.c)
  target_include_directories(${side} PUBLIC ${side})
  target_link_libraries(${side} PRIVATE wire)
endforeach()
