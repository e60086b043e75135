cmake_minimum_required(VERSION 3.16)
project(umbrella NONE)
add_subdirectory(library)
