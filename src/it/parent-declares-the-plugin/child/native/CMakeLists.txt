cmake_minimum_required(VERSION 3.16)
project(child C)

add_library(child STATIC child.c)
target_compile_definitions(child PUBLIC ANSWER=${HUNDREDS}${TENS}${ONES}${MORE})
