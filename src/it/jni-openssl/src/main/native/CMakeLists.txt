cmake_minimum_required(VERSION 3.16)
project(hashing C)

set(OPENSSL_USE_STATIC_LIBS ON)
find_package(OpenSSL REQUIRED COMPONENTS Crypto)

add_library(hashing STATIC hashing.c hashing_jni.c)
target_include_directories(hashing PUBLIC include)
target_link_libraries(hashing PRIVATE OpenSSL::Crypto)
