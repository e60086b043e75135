include(CMakeFindDependencyMacro)
find_dependency(Codec)
include("${CMAKE_CURRENT_LIST_DIR}/KitTargets.cmake")
file(READ "${CMAKE_CURRENT_LIST_DIR}/table.txt" Kit_TABLE)
