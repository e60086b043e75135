# What the Clang toolchains share. They have no C library: the folder sdk stands in for one.
# Debian: clang clang-tools lld llvm
find_program(clang clang)
get_filename_component(llvm "${clang}" REALPATH)
get_filename_component(llvm "${llvm}" DIRECTORY)
set(sdk "${CMAKE_CURRENT_LIST_DIR}/sdk")
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
