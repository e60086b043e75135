# An ExternalProject is built once, and the build tool knows nothing of its sources. This tells the plugin where they lie.
function(_staticlib_record_external_projects)
  _staticlib_project_targets("${CMAKE_SOURCE_DIR}" targets)
  foreach(target IN LISTS targets)
    foreach(name SOURCE_DIR URL DOWNLOAD_COMMAND UPDATE_COMMAND PATCH_COMMAND)
      get_property(value TARGET "${target}" PROPERTY _EP_${name})
      if(value)
        _staticlib_record(external inputs "${value}")
      endif()
    endforeach()
  endforeach()
endfunction()

cmake_language(DEFER CALL _staticlib_record_external_projects)
