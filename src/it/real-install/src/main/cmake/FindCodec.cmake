add_library(Codec::Codec STATIC IMPORTED)
set_property(TARGET Codec::Codec PROPERTY IMPORTED_LOCATION ${CMAKE_CURRENT_LIST_DIR}/vendor/libcodec.a)
set(Codec_FOUND TRUE)
