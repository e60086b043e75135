cmake_minimum_required(VERSION 3.16)
project(tool C)
add_executable(tool tool.c)
