cmake_minimum_required(VERSION 3.22)
project(demo C)

# Installs the original of a header, while consumers include a copy under another path.
file(CONFIGURE OUTPUT copies/staged_config.h CONTENT "#define STAGED 1\n")
file(COPY staged/staged.h DESTINATION copies/acme)
add_library(staged STATIC staged/staged.c)
target_include_directories(staged PUBLIC ${CMAKE_BINARY_DIR}/copies)
install(FILES staged/staged.h ${CMAKE_BINARY_DIR}/copies/staged_config.h DESTINATION include)

# Installs headers that no public include directory leads to.
add_library(beside STATIC beside/beside.c)
target_include_directories(beside PUBLIC ${CMAKE_BINARY_DIR}/copies $<INSTALL_INTERFACE:include/acme-1> PRIVATE api)
target_link_libraries(beside PRIVATE bundled)
install(FILES beside/beside.h DESTINATION include/acme)
install(FILES api/api.h DESTINATION include/acme-1)

# Has two folders in one expression, and installs to an unusual place too.
add_library(twofold INTERFACE)
target_include_directories(twofold INTERFACE
  "$<BUILD_INTERFACE:${CMAKE_BINARY_DIR}/copies$<SEMICOLON>${CMAKE_SOURCE_DIR}/twofold>")
install(FILES twofold/unusual.h DESTINATION sdk)

# The first is part of the library, though privately. The second is not, but is installed all the same.
add_library(bundled INTERFACE)
target_include_directories(bundled INTERFACE bundled)
add_library(other STATIC other/other.c)
install(FILES bundled/bundled.h other/other.h DESTINATION include)

add_library(demo STATIC demo.c)
target_link_libraries(demo PUBLIC staged beside twofold)
target_include_directories(demo PUBLIC ${CMAKE_BINARY_DIR}/copies)
