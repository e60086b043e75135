cmake_minimum_required(VERSION 3.16)
project(calc C CXX)

add_library(calc STATIC calc.c caught.cpp)
