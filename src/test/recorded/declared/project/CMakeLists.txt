cmake_minimum_required(VERSION 3.23)
project(demo C)

add_subdirectory(vendored)
add_library(warnings INTERFACE)
target_compile_options(warnings INTERFACE -Werror)
add_library(core STATIC core/core.c)
target_compile_definitions(core PUBLIC CORE_API)
target_sources(core PUBLIC FILE_SET HEADERS BASE_DIRS core FILES core/set/core.h)
add_library(lite INTERFACE)
target_compile_definitions(lite INTERFACE HEADER_ONLY)
add_library(other STATIC other/other.c)
add_library(demo_shared SHARED demo.c)
target_compile_definitions(demo_shared PUBLIC DEMO_DLL)

add_library(demo STATIC demo.c)
target_link_libraries(demo PUBLIC $<BUILD_INTERFACE:warnings> PRIVATE core $<BUILD_INTERFACE:vendored>)
target_include_directories(demo PUBLIC $<BUILD_INTERFACE:${CMAKE_SOURCE_DIR}/api> $<INSTALL_INTERFACE:include/demo-1>)
target_compile_definitions(demo INTERFACE ALWAYS $<BUILD_INTERFACE:IN_BUILD> $<INSTALL_INTERFACE:IN_INSTALL>
  $<$<C_COMPILER_ID:GNU>:WITH_GNU> $<$<TARGET_EXISTS:core>:HAS_CORE>)
target_link_options(demo INTERFACE LINKER:-u,always $<BUILD_INTERFACE:LINKER:--fatal-warnings>
  $<INSTALL_INTERFACE:LINKER:-z,now> $<$<CONFIG:Release>:LINKER:--gc-sections>)
target_link_libraries(demo INTERFACE $<INSTALL_INTERFACE:dl> $<INSTALL_INTERFACE:vendored_elsewhere> $<$<CONFIG:Debug>:rt>)
set_target_properties(demo PROPERTIES EXPORT_NAME main PUBLIC_HEADER api/public.h)

file(CONFIGURE OUTPUT staged/options.h CONTENT "#define WIDE 1\n")
add_custom_command(OUTPUT made.h COMMAND ${CMAKE_COMMAND} -E touch made.h)
add_custom_target(made ALL DEPENDS made.h)
add_custom_target(blind ALL COMMAND ${CMAKE_COMMAND} -E touch blind.h)

install(TARGETS demo demo_shared core lite other EXPORT all
  PUBLIC_HEADER DESTINATION include/demo-1/demo FILE_SET HEADERS DESTINATION include)
install(FILES api/demo.h api/string.h ${CMAKE_BINARY_DIR}/staged/options.h DESTINATION include/demo-1/demo)
install(FILES ${CMAKE_BINARY_DIR}/made.h ${CMAKE_BINARY_DIR}/blind.h ${CMAKE_BINARY_DIR}/never.h DESTINATION include)
install(FILES api/demo.h DESTINATION ${CMAKE_INSTALL_PREFIX}/include RENAME renamed.h)
install(FILES api/debug.h DESTINATION include CONFIGURATIONS Debug)
install(FILES other/other.h DESTINATION include)
install(DIRECTORY tree DESTINATION include FILES_MATCHING PATTERN "*.h" PATTERN private EXCLUDE)
install(DIRECTORY tree/ DESTINATION share/doc/demo/examples)
install(CODE "file(INSTALL \"${CMAKE_SOURCE_DIR}/api/copied.h\" DESTINATION \"\${CMAKE_INSTALL_PREFIX}/include\")")
install(CODE [[file(WRITE "${CMAKE_INSTALL_PREFIX}/include/written.h" "")]])

install(EXPORT all NAMESPACE Pic:: FILE PictureTargets.cmake DESTINATION share/Picture)
configure_file(PictureConfig.cmake.in PictureConfig.cmake @ONLY)
install(FILES ${CMAKE_BINARY_DIR}/PictureConfig.cmake DESTINATION share/Picture)

file(CONFIGURE OUTPUT picture.pc @ONLY CONTENT [[
prefix=@CMAKE_INSTALL_PREFIX@
Requires.private: libvendored, shapes >= 2
Libs: -L${prefix}/lib -ldemo
Libs.private: -lcore -L@CMAKE_SOURCE_DIR@/vendored -lvendored
Cflags: -I${prefix}/include -I@CMAKE_SOURCE_DIR@/api
]])
file(CONFIGURE OUTPUT other.pc CONTENT "Libs: -lother\n")
file(CONFIGURE OUTPUT more.pc CONTENT "Requires: other\n")
install(FILES ${CMAKE_BINARY_DIR}/picture.pc ${CMAKE_BINARY_DIR}/other.pc ${CMAKE_BINARY_DIR}/more.pc DESTINATION lib/pkgconfig)
install(FILES api/demo.h DESTINATION share/demo/include RENAME limits.h)
install(FILES api/demo.h DESTINATION share/doc/demo RENAME LICENSE)
