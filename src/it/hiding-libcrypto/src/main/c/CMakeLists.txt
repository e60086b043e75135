cmake_minimum_required(VERSION 3.16)
project(vault C)

set(OPENSSL_USE_STATIC_LIBS ON)
find_package(OpenSSL REQUIRED COMPONENTS Crypto)

add_library(vault STATIC registry.c checksum.c)
target_include_directories(vault PUBLIC include)
target_link_libraries(vault PRIVATE OpenSSL::Crypto)
