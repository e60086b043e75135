cmake_minimum_required(VERSION 3.22)
project(demo C)

set(sdk ${CMAKE_CURRENT_SOURCE_DIR}/sdk)

add_library(blob OBJECT IMPORTED)
set_target_properties(blob PROPERTIES IMPORTED_OBJECTS ${sdk}/blob.o)
add_library(inner OBJECT inner.c)
target_link_libraries(inner PRIVATE blob)

add_library(driver SHARED IMPORTED)
set_target_properties(driver PROPERTIES IMPORTED_LOCATION ${sdk}/libdriver.so.3.1.0)
add_library(device SHARED IMPORTED)
set_target_properties(device PROPERTIES
  IMPORTED_LOCATION ${sdk}/libdevice.so
  INTERFACE_LINK_LIBRARIES driver)

# With glibc this is a linker script, and part of the system.
find_library(math NAMES libm.a m)

add_library(demo STATIC demo.c)
target_include_directories(demo PUBLIC include)
target_link_directories(demo PUBLIC sdk)
target_link_libraries(demo PRIVATE
  inner
  named
  -l:oddly-named.a
  -Wl,--start-group -lping -lpong -Wl,--end-group
  "-L${sdk}/more -lfurther"
  device
  ${math})
