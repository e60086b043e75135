cmake_minimum_required(VERSION 3.16)
project(newer CXX)

set(NAME newer)
set(SHAPES_VERSION 2)
include(../facade/facade.cmake)
