# Makes the library NAME, which embeds the shapes library.
add_subdirectory(../shapes shapes)
configure_file(../facade/facade.h.in include/${NAME}.h)
configure_file(../facade/facade.cpp.in ${NAME}.cpp)
add_library(${NAME} STATIC ${PROJECT_BINARY_DIR}/${NAME}.cpp)
target_include_directories(${NAME} PUBLIC ${PROJECT_BINARY_DIR}/include)
target_link_libraries(${NAME} PRIVATE shapes)
