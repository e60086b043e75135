# One program for each of the project's own targets and pkg-config modules. They share one object.
file(WRITE "${CMAKE_BINARY_DIR}/main.${extension}" "int main(void) { return 0; }\n")
add_library(main OBJECT "${CMAKE_BINARY_DIR}/main.${extension}")
add_custom_target(programs)

function(add_program name)
  add_executable(${name} $<TARGET_OBJECTS:main>)
  set_property(TARGET ${name} PROPERTY DISABLE_PRECOMPILE_HEADERS ON)
  target_link_libraries(${name} PRIVATE ${ARGN} ${EXCLUDED})
  add_dependencies(programs ${name})
endfunction()

# A Config file may offer a target only for a component.
function(link_target name target)
  if(TARGET ${target})
    add_program(${name} ${target})
  endif()
endfunction()

function(link_flags name flags)
  # CMake passes an item that starts with a dash on as it is.
  list(TRANSFORM flags REPLACE "^(-L|-Wl,)(.* .*)" "\\1\"\\2\"")
  string(REGEX REPLACE "(-framework|-Xlinker);" "\\1 " flags "${flags}")
  add_program(${name} ${flags})
endfunction()

