cmake_minimum_required(VERSION 3.16)
project(base C)

add_library(base STATIC base.c)
target_include_directories(base PUBLIC include)
