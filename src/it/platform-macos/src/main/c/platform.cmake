find_library(CLOCK Clock REQUIRED)
target_sources(demo PRIVATE macos.c)
target_compile_definitions(demo PRIVATE HAS_PLATFORM_PART)
target_link_libraries(demo PRIVATE ${CLOCK})
