cmake_minimum_required(VERSION 3.22)
project(demo C)

set(OPENSSL_USE_STATIC_LIBS ON)
find_package(OpenSSL REQUIRED)
find_package(ZLIB REQUIRED)

add_library(demo STATIC demo.c)
target_include_directories(demo PUBLIC include ${OPENSSL_INCLUDE_DIR}/openssl)
target_link_libraries(demo PRIVATE OpenSSL::SSL ZLIB::ZLIB)
