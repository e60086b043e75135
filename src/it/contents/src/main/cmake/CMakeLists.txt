cmake_minimum_required(VERSION 3.16)
project(demo VERSION 1.0 LANGUAGES C CXX)

add_subdirectory(libs/codec)
add_subdirectory(libs/tiny)
add_subdirectory(libs/spare)

# Neither of these downloads anything.
include(FetchContent)
set(FETCHCONTENT_SOURCE_DIR_FETCHED "${PROJECT_SOURCE_DIR}/libs/fetched")
FetchContent_Declare(fetched GIT_REPOSITORY https://ann:secret@git.example.org/fetched.git GIT_TAG v3.1)
FetchContent_MakeAvailable(fetched)

include(ExternalProject)
set(outside "${PROJECT_BINARY_DIR}/outside/liboutside.a")
ExternalProject_Add(outside URL https://example.org/outside.zip?token=secret URL_MD5 0123456789abcdef0123456789abcdef
  DOWNLOAD_COMMAND "" SOURCE_DIR "${PROJECT_SOURCE_DIR}/libs/outside" BINARY_DIR outside INSTALL_COMMAND ""
  BUILD_BYPRODUCTS "${outside}" CMAKE_ARGS -DCMAKE_POSITION_INDEPENDENT_CODE=ON)

find_package(Found REQUIRED PATHS sdk)
find_package(Inline REQUIRED PATHS sdk)
set(OPENSSL_USE_STATIC_LIBS ON)
find_package(OpenSSL REQUIRED)

add_library(demo ${KIND} demo.c text.cpp libs/copied/copied.c)
add_dependencies(demo outside)
target_include_directories(demo PUBLIC include PRIVATE libs/unread)
target_link_libraries(demo PRIVATE util tiny fetched "${outside}" Found::found Inline::inline OpenSSL::Crypto
  "${PROJECT_SOURCE_DIR}/acme/libacme.a" "${PROJECT_SOURCE_DIR}/libnameless.a")
