project(part C)
add_library(part OBJECT part.c)
