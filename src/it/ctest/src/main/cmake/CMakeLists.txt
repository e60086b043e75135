cmake_minimum_required(VERSION 3.22)
project(demo C)

add_library(demo STATIC demo.c)
target_include_directories(demo PUBLIC include)

enable_testing()
add_executable(demo_test demo_test.c)
target_link_libraries(demo_test PRIVATE demo)
add_test(NAME doubles_two COMMAND demo_test 2 4)
add_test(NAME doubles_three COMMAND demo_test 3 6)
add_test(NAME needs_hardware COMMAND demo_test)
set_tests_properties(needs_hardware PROPERTIES SKIP_RETURN_CODE 77)
