# The report is a list of (section, key, value). ASCII separators need no escaping of values.
file(WRITE "${CMAKE_BINARY_DIR}/.staticlib/report" "")

function(_staticlib_record section key value)
  string(ASCII 31 field)
  string(ASCII 30 end)
  set_property(GLOBAL APPEND_STRING PROPERTY _staticlib_pending "${section}${field}${key}${field}${value}${end}")
endfunction()

function(_staticlib_flush)
  get_property(pending GLOBAL PROPERTY _staticlib_pending)
  file(APPEND "${CMAKE_BINARY_DIR}/.staticlib/report" "${pending}")
  set_property(GLOBAL PROPERTY _staticlib_pending "")
endfunction()

function(_staticlib_record_toolchain)
  get_property(languages GLOBAL PROPERTY ENABLED_LANGUAGES)
  list(REMOVE_ITEM languages NONE)
  _staticlib_record(variable LANGUAGES "${languages}")
  set(names SYSTEM_NAME SYSTEM_VERSION SYSTEM_PROCESSOR CROSSCOMPILING CROSSCOMPILING_EMULATOR SYSROOT OSX_SYSROOT
    OSX_ARCHITECTURES OSX_DEPLOYMENT_TARGET GENERATOR GENERATOR_PLATFORM GENERATOR_TOOLSET GENERATOR_INSTANCE
    MAKE_PROGRAM TOOLCHAIN_FILE CTEST_COMMAND ROOT PLATFORM_IMPLICIT_LINK_DIRECTORIES MSVC_RUNTIME_LIBRARY INSTALL_PREFIX
    PLATFORM_INFO_DIR)
  foreach(language IN LISTS languages)
    foreach(name COMPILER COMPILER_ARG1 COMPILER_ID COMPILER_TARGET IMPLICIT_LINK_DIRECTORIES IMPLICIT_LINK_LIBRARIES
        IMPLICIT_INCLUDE_DIRECTORIES SIMULATE_ID)
      list(APPEND names ${language}_${name})
    endforeach()
  endforeach()
  list(TRANSFORM names PREPEND CMAKE_)
  foreach(name IN LISTS names ITEMS _CURRENT_OSX_VERSION)
    # Unlike ${}, this is no warning under --warn-uninitialized.
    get_directory_property(value DEFINITION ${name})
    _staticlib_record(variable ${name} "${value}")
  endforeach()
  if(MSVC AND DEFINED ENV{INCLUDE})
    string(REPLACE "\\" "/" folders "$ENV{INCLUDE}")
    _staticlib_record(environment INCLUDE "${folders}")
  endif()

  # Cached values are the user's toolchain. What the project adds on top is not the consumer's.
  get_property(cached DIRECTORY PROPERTY CACHE_VARIABLES)
  list(FILTER cached INCLUDE REGEX
    "^CMAKE_((C|CXX|EXE_LINKER|SHARED_LINKER)_FLAGS(_[A-Z]+)?|BUILD_TYPE|PREFIX_PATH)$|_(DIR|ROOT)$")
  foreach(name IN LISTS cached)
    get_property(type CACHE "${name}" PROPERTY TYPE)
    if(NOT type MATCHES "^(STATIC|INTERNAL)$")
      _staticlib_record(cache "${name}" "$CACHE{${name}}")
    endif()
  endforeach()
endfunction()
