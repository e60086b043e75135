# The first half compiles by itself, so only the plugin can know that the rest is missing.
file(WRITE made.c "int first_half = 10;\n")
if(DEFINED ENV{STALL})
  message("Half written")
  execute_process(COMMAND ${CMAKE_COMMAND} -E sleep 900)
endif()
file(APPEND made.c "int second_half = 30;\n")
