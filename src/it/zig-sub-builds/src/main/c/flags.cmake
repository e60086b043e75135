string(APPEND CMAKE_C_FLAGS_INIT " -funsigned-char")
