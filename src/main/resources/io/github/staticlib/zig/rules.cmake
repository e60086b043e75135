# Changes CMake's rules for a language at the moment when CMake looks for the project's own changes. Naming this file
# in CMAKE_USER_MAKE_RULES_OVERRIDE_<LANG> instead would displace the project's, or be displaced by it.
set_property(GLOBAL PROPERTY _zig_private_runtime "${CMAKE_CURRENT_LIST_DIR}/private-runtime.obj")

macro(_zig_on_access)
  if(CMAKE_CURRENT_LIST_FILE MATCHES "/CMake(C|CXX|ASM)Information[.]cmake$")
    if(NOT _zig_rules_of_${CMAKE_MATCH_1})
      set(_zig_rules_of_${CMAKE_MATCH_1} TRUE)
      _zig_change_rules(${CMAKE_MATCH_1})
    endif()
  endif()
endmacro()
foreach(_zig_language C CXX ASM)
  variable_watch(CMAKE_USER_MAKE_RULES_OVERRIDE_${_zig_language} _zig_on_access)
endforeach()

macro(_zig_change_rules language)
  # On Windows, CMAKE_AR is a list, which rules cannot take.
  set(_zig "\"${STATICLIB_ZIG}\"")
  foreach(_zig_variant "" _IPO)
    set(CMAKE_${language}_ARCHIVE_CREATE${_zig_variant} "${_zig} ar qc <TARGET> <LINK_FLAGS> <OBJECTS>")
    set(CMAKE_${language}_ARCHIVE_APPEND${_zig_variant} "${_zig} ar q <TARGET> <LINK_FLAGS> <OBJECTS>")
    set(CMAKE_${language}_ARCHIVE_FINISH${_zig_variant} "${_zig} ranlib <TARGET>")
  endforeach()
  set(CMAKE_ASM_CREATE_STATIC_LIBRARY "${_zig} ar crs <TARGET> <LINK_FLAGS> <OBJECTS>")
  # CMake would take the files in Zig's cache for libraries that it must pass on.
  set(CMAKE_${language}_VERBOSE_FLAG "")
  # Zig 0.15 knows most linker options only in this form, and not after -Xlinker.
  set(CMAKE_${language}_LINKER_WRAPPER_FLAG "-Wl,")
  set(CMAKE_${language}_LINKER_WRAPPER_FLAG_SEP ",")

  if(APPLE)
    # CMake asks the host whether macOS has RPATHs. Without them, an install name is a path in the build tree.
    set(CMAKE_SHARED_LIBRARY_RUNTIME_C_FLAG "-Wl,-rpath,")
    # Zig makes no bundles, and dlopen takes a dylib as well.
    set(CMAKE_SHARED_MODULE_CREATE_${language}_FLAGS "-dynamiclib -Wl,-headerpad_max_install_names")
  elseif(NOT WIN32 AND "${language}" STREQUAL "C")
    # GCC's driver always adds an unwinder, and Rust's archives count on that. Zig adds it only for C++.
    string(APPEND CMAKE_SHARED_LIBRARY_CREATE_C_FLAGS " -lunwind")
    string(APPEND CMAKE_C_LINK_FLAGS " -lunwind")
  elseif(WIN32)
    get_property(_zig_private_runtime GLOBAL PROPERTY _zig_private_runtime)
    foreach(_zig_rule CREATE_SHARED_LIBRARY CREATE_SHARED_MODULE LINK_EXECUTABLE)
      set(_zig_rule CMAKE_${language}_${_zig_rule})
      if(DEFINED ${_zig_rule})
        string(REPLACE "<CMAKE_AR>" "${_zig} ar" ${_zig_rule} "${${_zig_rule}}")
        string(REPLACE "<LINK_LIBRARIES>" "<LINK_LIBRARIES> -lunwind" ${_zig_rule} "${${_zig_rule}}")
      endif()
      # To MinGW, -static means a DLL with its runtime inside. To Zig it means no DLL, unless -shared follows.
      if(DEFINED ${_zig_rule} AND _zig_rule MATCHES "SHARED")
        string(APPEND ${_zig_rule} " \"${_zig_private_runtime}\" -shared")
      endif()
    endforeach()
    set(CMAKE_RC_OUTPUT_EXTENSION .obj)
    set(CMAKE_RC_COMPILE_OBJECT
      "<CMAKE_RC_COMPILER> rc /:auto-includes gnu /:output-format coff /:target ${CMAKE_SYSTEM_PROCESSOR} <DEFINES> <INCLUDES> <FLAGS> /fo <OBJECT> -- <SOURCE>")
  endif()
endmacro()
