cmake_minimum_required(VERSION 3.16)
project(app C)

set(OPENSSL_USE_STATIC_LIBS ON)
find_package(OpenSSL REQUIRED COMPONENTS Crypto)
find_package(vault CONFIG REQUIRED)
add_executable(app main.c)
target_link_libraries(app PRIVATE vault::vault OpenSSL::Crypto)
