# Runs right after the top project() call, the last moment at which the plugin can enable a language.
if(CMAKE_PROJECT_INCLUDE STREQUAL CMAKE_CURRENT_LIST_FILE)
  set(CMAKE_PROJECT_INCLUDE ${_staticlib_displaced_include})
endif()
if(_staticlib_platform_only AND NOT CMAKE_C_COMPILER_LOADED AND NOT CMAKE_CXX_COMPILER_LOADED)
  enable_language(C)
endif()
foreach(_staticlib_language IN LISTS STATICLIB_TOP_LANGUAGES)
  enable_language(${_staticlib_language})
endforeach()

# Dependencies are resolved per platform, and the project cannot be configured without them.
if(_staticlib_platform_only)
  _staticlib_compile_platform_probe()
  _staticlib_record_toolchain()
  _staticlib_record(run finished TRUE)
  _staticlib_flush()
  message(FATAL_ERROR "Stopped on purpose: this run only detects the target platform.")
endif()

foreach(_staticlib_file IN LISTS _staticlib_displaced_include)
  include("${_staticlib_file}")
endforeach()
