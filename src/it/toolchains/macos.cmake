# For arm64, or for what CMAKE_OSX_ARCHITECTURES lists. Programs link, but nothing here runs them.
include("${CMAKE_CURRENT_LIST_DIR}/llvm.cmake")
set(CMAKE_SYSTEM_NAME Darwin)
set(CMAKE_SYSTEM_VERSION 20.0)
set(CMAKE_SYSTEM_PROCESSOR arm64)
set(CMAKE_OSX_SYSROOT "${sdk}" CACHE PATH "")
set(CMAKE_C_COMPILER "${llvm}/clang")
set(CMAKE_C_COMPILER_TARGET arm64-apple-macos11)
set(CMAKE_INSTALL_NAME_TOOL "${llvm}/llvm-install-name-tool" CACHE FILEPATH "")
set(CMAKE_C_CREATE_STATIC_LIBRARY "\"${llvm}/llvm-libtool-darwin\" -static -o <TARGET> <OBJECTS>")
set(CMAKE_EXE_LINKER_FLAGS_INIT -fuse-ld=lld)
set(CMAKE_SHARED_LINKER_FLAGS_INIT -fuse-ld=lld)

# Clang joins slices with a program that must be called lipo.
file(MAKE_DIRECTORY "${CMAKE_BINARY_DIR}/tools")
file(CREATE_LINK "${llvm}/llvm-lipo" "${CMAKE_BINARY_DIR}/tools/lipo" SYMBOLIC)
set(CMAKE_C_FLAGS_INIT "-fno-stack-protector -B \"${CMAKE_BINARY_DIR}/tools\"")
