cmake_minimum_required(VERSION 3.22)
project(calc C)

add_library(calc STATIC calc.c)
target_include_directories(calc PUBLIC include)

set(TENS_URL ${PROJECT_SOURCE_DIR}/../../../upstream/tens)
set(ONES_URL ${PROJECT_SOURCE_DIR}/../../../upstream/ones.tar.gz)

# START SNIPPET: fetch
include(FetchContent)
FetchContent_Declare(tens GIT_REPOSITORY ${TENS_URL} GIT_TAG v1.2)
FetchContent_MakeAvailable(tens)
target_link_libraries(calc PRIVATE tens)
# END SNIPPET: fetch

# START SNIPPET: external
include(ExternalProject)
set(prefix ${PROJECT_BINARY_DIR}/ones)
set(archive ${prefix}/lib/${CMAKE_STATIC_LIBRARY_PREFIX}ones${CMAKE_STATIC_LIBRARY_SUFFIX})
ExternalProject_Add(ones_build
  URL ${ONES_URL}
  CMAKE_ARGS -DCMAKE_INSTALL_PREFIX=${prefix} -DCMAKE_INSTALL_LIBDIR=lib
             -DCMAKE_BUILD_TYPE=$<CONFIG> -DCMAKE_TOOLCHAIN_FILE=${CMAKE_TOOLCHAIN_FILE}
             -DBUILD_SHARED_LIBS=OFF -DCMAKE_POSITION_INDEPENDENT_CODE=ON
  BUILD_BYPRODUCTS ${archive})
add_dependencies(calc ones_build)
target_include_directories(calc PRIVATE ${prefix}/include)
target_link_libraries(calc PRIVATE ${archive})
# END SNIPPET: external
