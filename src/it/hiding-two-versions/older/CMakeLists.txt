cmake_minimum_required(VERSION 3.16)
project(older CXX)

set(NAME older)
set(SHAPES_VERSION 1)
include(../facade/facade.cmake)
