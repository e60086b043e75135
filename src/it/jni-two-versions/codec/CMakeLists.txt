add_library(codec STATIC codec.cpp)
target_include_directories(codec PUBLIC .)
target_compile_definitions(codec PRIVATE VERSION=${CODEC_VERSION})
