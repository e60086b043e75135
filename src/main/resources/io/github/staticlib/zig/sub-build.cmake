# The toolchain file of the CMake builds that a project starts. One that names a compiler other than Zig keeps it,
# since it makes a tool for this machine.
set(_zig_CC "$ENV{CC}")
set(_zig_CXX "$ENV{CXX}")
foreach(_zig_compiler CMAKE_C_COMPILER CMAKE_CXX_COMPILER _zig_CC _zig_CXX)
  if(${_zig_compiler} AND NOT ${_zig_compiler} MATCHES "zig[^/]*$")
    set(STATICLIB_WITHOUT_ZIG TRUE CACHE INTERNAL "")
  endif()
endforeach()
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES STATICLIB_WITHOUT_ZIG)

if(STATICLIB_WITHOUT_ZIG)
  foreach(_zig_variable CC CXX)
    if("$ENV{${_zig_variable}}" MATCHES "zig[^/]*$")
      unset(ENV{${_zig_variable}})
    endif()
  endforeach()
  return()
endif()

include("${CMAKE_CURRENT_LIST_DIR}/toolchain.cmake")
# CMake counts the prefix among the system's folders, but here it holds what earlier sub-builds have installed.
if(DEFINED CMAKE_INSTALL_PREFIX AND NOT CMAKE_INSTALL_PREFIX MATCHES "^/(usr(/local)?)?$")
  list(APPEND CMAKE_PREFIX_PATH "${CMAKE_INSTALL_PREFIX}")
endif()
