# Dependencies are resolved per platform, and the project cannot be configured without them.
# So this runs right after project() and stops CMake as soon as the platform is known.
_staticlib_enable_languages()
_staticlib_probe_platform()
_staticlib_record(run finished TRUE)
_staticlib_flush()
message(FATAL_ERROR "Stopped on purpose: the platform is known.")
