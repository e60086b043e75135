# Tells the plugin of inputs that the build tool does not know.
function(_staticlib_record_untracked_inputs)
  _staticlib_project_targets("${CMAKE_SOURCE_DIR}" targets)
  get_property(languages GLOBAL PROPERTY ENABLED_LANGUAGES)
  list(TRANSFORM languages APPEND _COMPILER_LAUNCHER OUTPUT_VARIABLE launcher_properties)
  foreach(target IN LISTS targets)
    # An ExternalProject is built once, whatever happens to its sources.
    foreach(name SOURCE_DIR URL DOWNLOAD_COMMAND UPDATE_COMMAND PATCH_COMMAND)
      get_property(value TARGET "${target}" PROPERTY _EP_${name})
      if(value)
        _staticlib_record(external inputs "${value}")
      endif()
    endforeach()

    # compile_commands.json leaves launchers out. A target inherits RULE_LAUNCH_COMPILE from its directory.
    foreach(name IN LISTS launcher_properties ITEMS RULE_LAUNCH_COMPILE)
      get_property(value TARGET "${target}" PROPERTY ${name})
      if(value)
        _staticlib_record(external launchers "${value}")
      endif()
    endforeach()
  endforeach()
endfunction()

cmake_language(DEFER CALL _staticlib_record_untracked_inputs)
