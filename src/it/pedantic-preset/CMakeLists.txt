# Reaches as many lines of the plugin's scripts as a small project can.
cmake_minimum_required(VERSION 3.22)
project(demo VERSION 1.0 LANGUAGES NONE)
add_subdirectory(native)
