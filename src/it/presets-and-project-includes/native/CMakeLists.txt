cmake_minimum_required(VERSION 3.22)
project(acme C)

# With no type, this is static only because the plugin turns BUILD_SHARED_LIBS off.
add_library(settings settings.c)
target_compile_definitions(settings PRIVATE
  "SETTINGS=\"${BEFORE} ${AFTER} ${INHERITED} ${OVERRIDDEN} $ENV{FROM_PRESET} $ENV{FROM_POM} $<CONFIG>\"")
