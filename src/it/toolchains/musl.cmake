# Debian: musl-tools, which has no C++ library
set(CMAKE_C_COMPILER musl-gcc)
