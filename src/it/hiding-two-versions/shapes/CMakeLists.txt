add_library(shapes STATIC shapes.cpp)
target_include_directories(shapes PUBLIC .)
target_compile_definitions(shapes PUBLIC SHAPES_VERSION=${SHAPES_VERSION})
target_compile_features(shapes PUBLIC cxx_std_17)
