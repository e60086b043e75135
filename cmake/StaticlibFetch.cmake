# Takes packages of staticlib-maven-plugin, with their dependencies, from Maven repositories. Copy this file into your
# project. It needs CMake 3.19, and neither Java nor Maven.
#
#   include(StaticlibFetch.cmake)
#   staticlib_fetch(<groupId:artifactId:version>... REPOSITORIES <URL or folder>...
#                   [CLASSIFIER <classifier>] [SHA256 <checksum>...])
#   find_package(<name> CONFIG REQUIRED)
#
# As a script, it fills one prefix for pkg-config. It then also takes CLASSIFIER, SHA256 and CMAKE_BUILD_TYPE:
#
#   cmake -DPACKAGES=<list> -DREPOSITORIES=<list> -DPREFIX=<folder> -P StaticlibFetch.cmake
#
# Environment variables:
#
#   STATICLIB_CACHE        the cache's folder
#   STATICLIB_OFFLINE=1    asks no server
#   STATICLIB_REFRESH=1    asks the servers again for what the cache knows
#   STATICLIB_AUTH_<HOST>  user:password or a bearer token, as in STATICLIB_AUTH_REPO_EXAMPLE_ORG. Else .netrc is read
#
# The cache holds:
#
#   packages/  unpacked zips. A folder's name has the zip's SHA-256, and its content never changes
#   answers/   for each repository, package and classifier: which zip it had, or that it had none
#   partial/   work in progress. Only the holder of the lock uses it, so it can clear what a killed run left

if(CMAKE_VERSION VERSION_LESS 3.19)
  message(FATAL_ERROR "StaticlibFetch.cmake needs CMake 3.19 or newer, and this is ${CMAKE_VERSION}.")
endif()
cmake_policy(PUSH)
cmake_policy(VERSION 3.19)

function(staticlib_fetch)
  cmake_parse_arguments(PARSE_ARGV 0 arg "" CLASSIFIER "REPOSITORIES;SHA256")
  _slfetch_read_settings(arg_UNPARSED_ARGUMENTS arg_REPOSITORIES arg_CLASSIFIER arg_SHA256 arg_KEYWORDS_MISSING_VALUES)
  _slfetch_cache_folder(cache)
  _slfetch_add_requests("${arg_UNPARSED_ARGUMENTS}" "${arg_REPOSITORIES}" "${arg_CLASSIFIER}" "${arg_SHA256}"
    "${arg_KEYWORDS_MISSING_VALUES}")
  _slfetch_resolve(names folders)
  foreach(name folder IN ZIP_LISTS names folders)
    _slfetch_make_findable("${name}" "${cache}/packages/${folder}")
  endforeach()
  set(CMAKE_PREFIX_PATH "${CMAKE_PREFIX_PATH}" PARENT_SCOPE)
  set(CMAKE_FIND_ROOT_PATH "${CMAKE_FIND_ROOT_PATH}" PARENT_SCOPE)
endfunction()

# The functions below read their caller's "cache" and "env_*". None is a macro, which would evaluate its arguments.

# ---- What is asked for -----------------------------------------------------------------------------------------------

# Gives the caller env_<NAME> for each environment variable that is read here, and makes unset variables empty.
# That keeps --warn-uninitialized quiet.
function(_slfetch_read_settings)
  foreach(name STATICLIB_CACHE STATICLIB_OFFLINE STATICLIB_REFRESH HOME USERPROFILE LOCALAPPDATA XDG_CACHE_HOME CC CFLAGS)
    set(env_${name} "" PARENT_SCOPE)
    if(DEFINED ENV{${name}})
      set(env_${name} "$ENV{${name}}" PARENT_SCOPE)
    endif()
  endforeach()
  foreach(name ${ARGN} CMAKE_BUILD_TYPE CMAKE_CONFIGURATION_TYPES CMAKE_PREFIX_PATH CMAKE_FIND_ROOT_PATH)
    if(NOT DEFINED ${name})
      set(${name} "" PARENT_SCOPE)
    endif()
  endforeach()
endfunction()

# Whatever becomes part of a path, a URL or a list passes one of these two checks.
function(_slfetch_check_name name what)
  if(NOT name MATCHES "^[A-Za-z0-9_][A-Za-z0-9_.+-]*$")
    message(FATAL_ERROR "${what} is \"${name}\", which is not a valid name. Use letters, digits and _ . + -")
  endif()
endfunction()

function(_slfetch_check_coordinates coordinates what)
  set(part "[A-Za-z0-9_][A-Za-z0-9_.+~-]*")
  if(NOT coordinates MATCHES "^${part}:${part}:${part}$")
    message(FATAL_ERROR "${what} \"${coordinates}\", which is not of the form groupId:artifactId:version. "
      "Each part is made of letters, digits and _ . + ~ -")
  endif()
endfunction()

# Gives an http(s) URL or an absolute folder, with no slash at its end.
function(_slfetch_repository text result)
  if(text MATCHES "^[A-Za-z]+://[^/]*@" OR text MATCHES "^https?://.*[@?]")
    message(FATAL_ERROR "A URL in REPOSITORIES holds credentials or a query, which would show in logs. "
      "Put credentials into .netrc, or into the environment variable STATICLIB_AUTH_<HOST>.")
  elseif(text MATCHES "^file:(.*)")
    string(REGEX REPLACE "^//(localhost)?/" "/" encoded "${CMAKE_MATCH_1}")
    string(REGEX REPLACE "^/+([A-Za-z]:)" "\\1" encoded "${encoded}")
    set(text "")
    while(encoded MATCHES "^(.*)%([0-9A-Fa-f][0-9A-Fa-f])(.*)$")
      set(encoded "${CMAKE_MATCH_1}")
      set(rest "${CMAKE_MATCH_3}")
      math(EXPR code "0x${CMAKE_MATCH_2}")
      string(ASCII ${code} character)
      string(PREPEND text "${character}${rest}")
    endwhile()
    string(PREPEND text "${encoded}")
  elseif(text MATCHES "^[A-Za-z][A-Za-z]+://" AND NOT text MATCHES "^https?://[^/]")
    message(FATAL_ERROR "Cannot read the repository ${text}. Give a directory, or a URL that starts with https:, http: or file:")
  endif()
  if(NOT text MATCHES "^https?://")
    _slfetch_absolute("${text}" text)
  endif()
  string(REGEX REPLACE "/+$" "" text "${text}")
  set(${result} "${text}" PARENT_SCOPE)
endfunction()

function(_slfetch_absolute path result)
  if(CMAKE_HOST_WIN32)
    string(REPLACE "\\" "/" path "${path}")
  endif()
  if(path MATCHES "^~(/.*)?$")
    set(home "${env_HOME}")
    if(CMAKE_HOST_WIN32)
      string(REPLACE "\\" "/" home "${env_USERPROFILE}")
    endif()
    set(path "${home}${CMAKE_MATCH_1}")
  endif()
  get_filename_component(path "${path}" ABSOLUTE)
  set(${result} "${path}" PARENT_SCOPE)
endfunction()

function(_slfetch_cache_folder result)
  if(NOT env_STATICLIB_CACHE STREQUAL "")
    set(folder "${env_STATICLIB_CACHE}")
  elseif(CMAKE_HOST_WIN32 AND NOT env_LOCALAPPDATA STREQUAL "")
    set(folder "${env_LOCALAPPDATA}/staticlib")
  elseif(NOT env_XDG_CACHE_HOME STREQUAL "")
    set(folder "${env_XDG_CACHE_HOME}/staticlib")
  elseif(NOT env_HOME STREQUAL "")
    set(folder "${env_HOME}/.cache/staticlib")
  else()
    set(folder "${CMAKE_BINARY_DIR}/staticlib-cache")
  endif()
  # A relative folder is the same for the calls in all directories.
  if(NOT IS_ABSOLUTE "${folder}")
    string(PREPEND folder "${CMAKE_SOURCE_DIR}/")
  endif()
  _slfetch_absolute("${folder}" folder)
  set(${result} "${folder}" PARENT_SCOPE)
endfunction()

# A request is "<call>|<classifiers>|<path>". The path is the chain of coordinates that leads to the package, joined by
# ">". The call is a key to the repositories and checksums. Classifiers are as _slfetch_classifiers gives them.
function(_slfetch_add_requests packages repositories classifier checksums empty_keywords)
  if(packages STREQUAL "" OR repositories STREQUAL "")
    message(FATAL_ERROR "staticlib_fetch needs packages and repositories, in this order:\n"
      "  staticlib_fetch(org.acme:demo:1.2.3 REPOSITORIES https://repo.example.org/releases)")
  elseif(NOT empty_keywords STREQUAL "")
    message(FATAL_ERROR "staticlib_fetch has no value after ${empty_keywords}. Give one, or remove the keyword.")
  endif()
  set(locations "")
  foreach(repository IN LISTS repositories)
    _slfetch_repository("${repository}" location)
    list(APPEND locations "${location}")
  endforeach()
  string(TOLOWER "${checksums}" checksums)
  foreach(checksum IN LISTS checksums)
    string(LENGTH "${checksum}" length)
    if(NOT length EQUAL 64 OR NOT checksum MATCHES "^[0-9a-f]+$")
      message(FATAL_ERROR "SHA256 is \"${checksum}\", but a SHA-256 has 64 hexadecimal digits. "
        "\"cmake -E sha256sum <zip>\" prints it.")
    endif()
  endforeach()

  if(classifier STREQUAL "")
    _slfetch_platform(platform)
    get_property(multi_config GLOBAL PROPERTY GENERATOR_IS_MULTI_CONFIG)
    set(build_types "${CMAKE_BUILD_TYPE}")
    if(multi_config)
      set(build_types "${CMAKE_CONFIGURATION_TYPES}")
    endif()
    _slfetch_classifiers("${platform}" "${build_types}" classifiers)
  else()
    _slfetch_check_name("${classifier}" CLASSIFIER)
    set(classifiers "${classifier}")
  endif()

  string(SHA1 call "${locations}|${checksums}|${classifier}")
  set_property(GLOBAL PROPERTY _slfetch_repositories_${call} "${locations}")
  set_property(GLOBAL PROPERTY _slfetch_checksums_${call} "${checksums}")
  set_property(GLOBAL PROPERTY _slfetch_classifier_${call} "${classifier}")
  foreach(coordinates IN LISTS packages)
    _slfetch_check_coordinates("${coordinates}" "staticlib_fetch is asked for")
    set_property(GLOBAL APPEND PROPERTY _slfetch_requests "${call}|${classifiers}|${coordinates}")
  endforeach()
endfunction()

# ---- The platform ----------------------------------------------------------------------------------------------------

# Comma-separated, the best first. After a "/" come those of a Debug package that is wanted beside the other.
function(_slfetch_classifiers platform build_types result)
  set(release "${platform}")
  if(platform MATCHES "^(osx|ios|tvos|watchos|visionos)-")
    list(APPEND release "${CMAKE_MATCH_1}-universal")
    list(REMOVE_DUPLICATES release)
  endif()
  list(TRANSFORM release APPEND -debug OUTPUT_VARIABLE debug)
  string(TOLOWER "${build_types}" build_types)
  if(build_types STREQUAL "debug")
    set(classifiers "${debug};${release}")
  elseif("debug" IN_LIST build_types)
    set(classifiers "${release}/${debug}")
  else()
    set(classifiers "${release}")
  endif()
  string(REPLACE ";" "," classifiers "${classifiers}")
  set(${result} "${classifiers}" PARENT_SCOPE)
endfunction()

# The compiler fails on this file, and its message spells the platform. That works with any compiler and any flags.
function(_slfetch_write_probe file)
  file(WRITE "${file}" [[
#if defined(__x86_64__) || defined(_M_X64)
#define CPU x86_64
#elif defined(__i386__) || defined(_M_IX86)
#define CPU x86_32
#elif defined(__aarch64__) || defined(_M_ARM64)
#define CPU aarch_64
#elif defined(__arm__) || defined(_M_ARM)
#define CPU arm_32
#elif defined(__powerpc64__) && defined(__LITTLE_ENDIAN__)
#define CPU ppcle_64
#elif defined(__powerpc64__)
#define CPU ppc_64
#elif defined(__powerpc__) && defined(__LITTLE_ENDIAN__)
#define CPU ppcle_32
#elif defined(__powerpc__) || defined(__ppc__)
#define CPU ppc_32
#elif defined(__s390x__)
#define CPU s390_64
#elif defined(__s390__)
#define CPU s390_32
#elif defined(__riscv) && __riscv_xlen == 64
#define CPU riscv64
#elif defined(__riscv)
#define CPU riscv
#elif defined(__loongarch__) && defined(__LP64__)
#define CPU loongarch_64
#elif defined(__loongarch__)
#define CPU loongarch_32
#elif defined(__MIPSEL__) && defined(__LP64__)
#define CPU mipsel_64
#elif defined(__MIPSEL__)
#define CPU mipsel_32
#elif defined(__mips__) && defined(__LP64__)
#define CPU mips_64
#elif defined(__mips__)
#define CPU mips_32
#elif defined(__sparc__) && defined(__LP64__)
#define CPU sparc_64
#elif defined(__sparc__)
#define CPU sparc_32
#elif defined(__ia64__)
#define CPU itanium_64
#endif

#if defined(__ANDROID__)
#define OS os_android
#elif defined(__linux__)
#define OS os_linux
#elif defined(_WIN32)
#define OS os_windows
#elif defined(__ENVIRONMENT_IPHONE_OS_VERSION_MIN_REQUIRED__)
#define OS os_ios
#elif defined(__APPLE__)
#define OS os_osx
#elif defined(__FreeBSD__)
#define OS os_freebsd
#else
#define OS os_other
#endif

#if defined(__MINGW32__)
#define ABI mingw
#elif defined(__linux__) && defined(__has_include)
#if __has_include(<features.h>)
#include <features.h>
#if !defined(__GLIBC__) && !defined(__BIONIC__) && !defined(__UCLIBC__)
#define ABI musl
#endif
#endif
#endif
#ifndef ABI
#define ABI usual
#endif

#define QUOTED(name) #name
#define EXPANDED(name) QUOTED(name)
#include EXPANDED(staticlib.OS.CPU.ABI.h)
]])
endfunction()

# Names the platform as the plugin does. "system" is CMake's name of the system, if CMake knows it.
function(_slfetch_read_probe output system result)
  if(NOT output MATCHES "staticlib\\.os_([a-z]+)\\.([a-z0-9_]+)\\.([a-z]+)\\.h")
    message(FATAL_ERROR "Cannot tell which platform the compiler targets. Give CLASSIFIER, such as linux-x86_64. "
      "The compiler said:\n${output}")
  endif()
  set(os "${CMAKE_MATCH_1}")
  set(cpu "${CMAKE_MATCH_2}")
  set(abi "-${CMAKE_MATCH_3}")
  if(os STREQUAL "other" AND system STREQUAL "")
    set(system "${CMAKE_HOST_SYSTEM_NAME}")
  endif()
  if(NOT system STREQUAL "" AND NOT abi STREQUAL "-mingw")
    string(TOLOWER "${system}" os)
    string(REPLACE "darwin" "osx" os "${os}")
  endif()
  if(APPLE AND CMAKE_OSX_ARCHITECTURES MATCHES ";|ARCHS_STANDARD")
    set(cpu universal)
  endif()
  string(REPLACE "-usual" "" abi "${abi}")
  set(${result} "${os}-${cpu}${abi}" PARENT_SCOPE)
endfunction()

function(_slfetch_platform result)
  if(CMAKE_SCRIPT_MODE_FILE)
    _slfetch_platform_of_script(platform)
    set(${result} "${platform}" PARENT_SCOPE)
    return()
  elseif(CMAKE_C_COMPILER_LOADED)
    set(probe "${CMAKE_BINARY_DIR}/CMakeFiles/staticlib-platform.c")
  elseif(CMAKE_CXX_COMPILER_LOADED)
    set(probe "${CMAKE_BINARY_DIR}/CMakeFiles/staticlib-platform.cpp")
  else()
    message(FATAL_ERROR "staticlib_fetch asks the C or C++ compiler for the platform, but neither language is enabled. "
      "Call it after project(), or give CLASSIFIER.")
  endif()
  get_property(options DIRECTORY PROPERTY COMPILE_OPTIONS)
  list(FILTER options INCLUDE REGEX "^(-m(32|64)|--target=[^$]*)$")
  set(key "${options}")
  foreach(name C_COMPILER CXX_COMPILER C_COMPILER_TARGET CXX_COMPILER_TARGET C_FLAGS CXX_FLAGS SYSROOT OSX_ARCHITECTURES)
    get_directory_property(value DEFINITION CMAKE_${name})
    string(SHA1 key "${key};${value}")
  endforeach()
  if(NOT DEFINED _slfetch_platform_${key})
    _slfetch_write_probe("${probe}")
    set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
    try_compile(_slfetch_compiled "${CMAKE_BINARY_DIR}" "${probe}" COMPILE_DEFINITIONS ${options} OUTPUT_VARIABLE output)
    _slfetch_read_probe("${output}" "${CMAKE_SYSTEM_NAME}" platform)
    set(_slfetch_platform_${key} "${platform}" CACHE INTERNAL "")
  endif()
  set(${result} "${_slfetch_platform_${key}}" PARENT_SCOPE)
endfunction()

# Asks the compiler that Make and Meson would take. Without one, the platform is this machine's.
function(_slfetch_platform_of_script result)
  if(EXISTS "${env_CC}")
    set(compiler "${env_CC}")
  elseif(NOT env_CC STREQUAL "")
    separate_arguments(compiler NATIVE_COMMAND "${env_CC}")
  elseif(CMAKE_HOST_WIN32)
    find_program(compiler NAMES cl cc gcc clang)
  else()
    find_program(compiler NAMES cc gcc clang)
  endif()
  if(compiler)
    separate_arguments(flags NATIVE_COMMAND "${env_CFLAGS}")
    _slfetch_lock()
    _slfetch_write_probe("${cache}/partial/platform.c")
    execute_process(COMMAND ${compiler} ${flags} -E "${cache}/partial/platform.c"
      OUTPUT_QUIET ERROR_VARIABLE output RESULT_VARIABLE status)
    _slfetch_unlock()
    _slfetch_read_probe("${output}${compiler}: ${status}" "" platform)
  else()
    cmake_host_system_information(RESULT cpu QUERY OS_PLATFORM)
    string(TOLOWER "${cpu}" cpu)
    if(cpu MATCHES "^(x86_64|amd64)$")
      set(cpu x86_64)
    elseif(cpu MATCHES "^(aarch64|arm64)$")
      set(cpu aarch_64)
    else()
      message(FATAL_ERROR "There is no C compiler to ask for the platform. Set CC, or give CLASSIFIER, such as linux-x86_64.")
    endif()
    set(abi usual)
    if(EXISTS /etc/alpine-release)
      set(abi musl)
    endif()
    _slfetch_read_probe("staticlib.os_other.${cpu}.${abi}.h" "" platform)
  endif()
  set(${result} "${platform}" PARENT_SCOPE)
endfunction()

# ---- Dependencies ----------------------------------------------------------------------------------------------------

# Gives the names and folders of the packages that all calls so far need. Named packages come first in the queue.
function(_slfetch_resolve names_result folders_result)
  get_property(queue GLOBAL PROPERTY _slfetch_requests)
  set(names "")
  set(folders "")
  while(NOT queue STREQUAL "")
    list(POP_FRONT queue request)
    string(REGEX MATCH "^(.*)\\|(.*)\\|((.*>)?(([^>]*):([^:>]*)))$" _ "${request}")
    set(call "${CMAKE_MATCH_1}")
    set(classifiers "${CMAKE_MATCH_2}")
    set(path "${CMAKE_MATCH_3}")
    set(id "${CMAKE_MATCH_6}")

    if(DEFINED _slfetch_path_${id})
      _slfetch_check_versions("${_slfetch_path_${id}}" "${path}")
      # A module may be named twice, for two libraries with a classifier each.
      if(path MATCHES ">")
        continue()
      endif()
    endif()
    set(_slfetch_path_${id} "${path}")

    _slfetch_package("${call}" "${classifiers}" "${path}" name folder needs)
    if(NOT name IN_LIST names)
      list(APPEND names "${name}")
      list(APPEND folders "${folder}")
      list(APPEND queue ${needs})
      set(_slfetch_supplier_${name} "${path} (${classifiers})")
    elseif(NOT folder IN_LIST folders)
      message(FATAL_ERROR "Two packages have the name ${name}, and find_package can find only one. Remove one of them:\n"
        "  ${_slfetch_supplier_${name}}\n  ${path} (${classifiers})")
    endif()
  endwhile()
  set(${names_result} "${names}" PARENT_SCOPE)
  set(${folders_result} "${folders}" PARENT_SCOPE)
endfunction()

function(_slfetch_check_versions taken_path other_path)
  string(REGEX MATCH "([^>]*):([^:>]*)$" _ "${taken_path}")
  set(id "${CMAKE_MATCH_1}")
  set(taken "${CMAKE_MATCH_2}")
  string(REGEX MATCH "[^:]*$" other "${other_path}")
  if(taken STREQUAL other)
    return()
  endif()
  string(REPLACE ">" " -> " paths "  ${taken_path}\n  ${other_path}")
  if(taken_path MATCHES ">")
    message(FATAL_ERROR "Two versions of ${id} are needed:\n${paths}\n"
      "Choose one by adding ${id}:<version> to this call of staticlib_fetch.")
  elseif(NOT other_path MATCHES ">")
    message(FATAL_ERROR "Two versions of ${id} are requested:\n${paths}\nRequest only one.")
  endif()
  string(REGEX REPLACE "[.-].*" "" taken_major "${taken}")
  string(REGEX REPLACE "[.-].*" "" other_major "${other}")
  get_property(warned GLOBAL PROPERTY "_slfetch_warned_${other_path}")
  if(NOT taken_major STREQUAL other_major AND NOT warned)
    set_property(GLOBAL PROPERTY "_slfetch_warned_${other_path}" TRUE)
    message(WARNING "${id}:${taken} is used, because you requested it, but a package was built with another major version. "
      "Check that they are compatible:\n${paths}")
  endif()
endfunction()

# Gives a package's name, its folder in the cache, and requests for its dependencies.
function(_slfetch_package call classifiers path name_result folder_result needs_result)
  set(key "_slfetch_package_${call}_${classifiers}_${path}")
  get_property(known GLOBAL PROPERTY "${key}")
  if("${known}" STREQUAL "")
    _slfetch_zips("${call}" "${classifiers}" "${path}" folders)
    get_property(classifier GLOBAL PROPERTY _slfetch_classifier_${call})
    set(needs "")
    foreach(folder IN LISTS folders)
      _slfetch_read_manifest("${cache}/packages/${folder}" "${path}" manifest)
      # A dependency need not have been published under the same unusual classifier.
      if(NOT "${classifier}" STREQUAL "")
        _slfetch_classifiers("${manifest_platform}" "${manifest_buildType}" usual)
        string(REPLACE "," ";" classifiers "${classifier},${usual}")
        list(REMOVE_DUPLICATES classifiers)
        list(JOIN classifiers "," classifiers)
      endif()
      list(TRANSFORM manifest_dependencies PREPEND "${call}|${classifiers}|${path}>")
      list(APPEND needs ${manifest_dependencies})
    endforeach()
    _slfetch_overlay("${folders}" folder)
    set(known "${manifest_packageName}" "${folder}" ${needs})
    set_property(GLOBAL PROPERTY "${key}" "${known}")
  endif()
  list(POP_FRONT known name folder)
  set(${name_result} "${name}" PARENT_SCOPE)
  set(${folder_result} "${folder}" PARENT_SCOPE)
  set(${needs_result} "${known}" PARENT_SCOPE)
endfunction()

# Sets <result>_packageName, _platform, _buildType, and _dependencies: the coordinates of those that are not embedded.
function(_slfetch_read_manifest folder source result)
  _slfetch_glob_literal("${folder}" pattern)
  file(GLOB manifests RELATIVE "${folder}" "${pattern}/share/*/manifest.json")
  set(format "")
  foreach(manifest IN LISTS manifests)
    file(READ "${folder}/${manifest}" json)
    string(JSON format ERROR_VARIABLE error GET "${json}" formatVersion)
    if(format MATCHES "^[0-9]+$")
      break()
    endif()
  endforeach()
  if(NOT format MATCHES "^[0-9]+$")
    _slfetch_fail("This is no package of staticlib-maven-plugin, as it has no readable share/<name>/manifest.json:\n"
      "  ${source}\nCheck the coordinates and the classifier.")
  elseif(format GREATER 1)
    _slfetch_fail("This package has format ${format}, and this StaticlibFetch.cmake knows format 1:\n  ${source}\n"
      "Copy a newer StaticlibFetch.cmake into the project.")
  endif()

  set(name "[A-Za-z0-9_][A-Za-z0-9_.+-]*")
  set(damaged "")
  foreach(field packageName platform)
    string(JSON value ERROR_VARIABLE error GET "${json}" ${field})
    if(error OR NOT value MATCHES "^${name}$")
      set(damaged ${field})
    endif()
    set(${result}_${field} "${value}" PARENT_SCOPE)
  endforeach()
  string(JSON value ERROR_VARIABLE error GET "${json}" buildType)
  set(${result}_buildType "${value}" PARENT_SCOPE)

  set(part "[A-Za-z0-9_][A-Za-z0-9_.+~-]*")
  set(dependencies "")
  string(JSON entries ERROR_VARIABLE error GET "${json}" dependencies)
  string(JSON count ERROR_VARIABLE error LENGTH "${entries}")
  if(error)
    set(damaged dependencies)
  endif()
  set(index 0)
  while(index LESS count)
    string(JSON id ERROR_VARIABLE id_error GET "${entries}" ${index} id)
    string(JSON version ERROR_VARIABLE error GET "${entries}" ${index} version)
    string(JSON embedded ERROR_VARIABLE _ GET "${entries}" ${index} embedded)
    if(id_error OR error OR NOT "${id}:${version}" MATCHES "^${part}:${part}:${part}$")
      set(damaged dependencies)
    elseif(NOT embedded)
      list(APPEND dependencies "${id}:${version}")
    endif()
    math(EXPR index "${index} + 1")
  endwhile()
  if(NOT damaged STREQUAL "")
    _slfetch_fail("The manifest of this package is damaged: \"${damaged}\" is missing or holds an impossible name.\n"
      "  ${source}\nAsk its publisher for a corrected one.")
  endif()
  set(${result}_dependencies "${dependencies}" PARENT_SCOPE)
endfunction()

# ---- Repositories ----------------------------------------------------------------------------------------------------

# Gives the folder of the best zip, after that of the Debug zip if one is wanted beside it and exists.
function(_slfetch_zips call classifiers path result)
  get_property(repositories GLOBAL PROPERTY _slfetch_repositories_${call})
  set(pins "")
  if(NOT path MATCHES ">")
    get_property(pins GLOBAL PROPERTY _slfetch_checksums_${call})
  endif()
  string(REGEX MATCH "[^>]*$" coordinates "${path}")
  string(REPLACE "," ";" classifiers "${classifiers}")
  string(REGEX MATCH "^([^/]*)/?(.*)$" _ "${classifiers}")
  set(needed "${CMAKE_MATCH_1}")
  set(beside "${CMAKE_MATCH_2}")

  set(refresh "${env_STATICLIB_REFRESH}")
  _slfetch_first_zip("${coordinates}" "${needed}" "${repositories}" "${pins}" "${refresh}" folder)
  if(folder STREQUAL "" AND NOT refresh)
    # It may have been published since the cache learned that it was absent.
    set(refresh TRUE)
    _slfetch_first_zip("${coordinates}" "${needed}" "${repositories}" "${pins}" TRUE folder)
  endif()
  if(folder STREQUAL "")
    list(JOIN needed " or " needed)
    list(JOIN repositories "\n  " repositories)
    set(chain "")
    if(path MATCHES ">")
      string(REPLACE ">" " -> " chain "It is needed through:\n  ${path}\n")
    endif()
    message(FATAL_ERROR "No repository has this package:\n  ${coordinates} with the classifier ${needed}\n"
      "${chain}These were searched:\n  ${repositories}\n"
      "Check the coordinates and REPOSITORIES, ask the publisher for this platform, or choose another with CLASSIFIER.")
  endif()
  _slfetch_first_zip("${coordinates}" "${beside}" "${repositories}" "${pins}" "${refresh}" debug_folder)
  set(${result} ${debug_folder} "${folder}" PARENT_SCOPE)
endfunction()

function(_slfetch_first_zip coordinates classifiers repositories pins refresh result)
  set(${result} "" PARENT_SCOPE)
  foreach(classifier IN LISTS classifiers)
    foreach(repository IN LISTS repositories)
      _slfetch_zip("${coordinates}" "${classifier}" "${repository}" "${pins}" "${refresh}" folder)
      if(NOT folder STREQUAL "")
        set(${result} "${folder}" PARENT_SCOPE)
        return()
      endif()
    endforeach()
  endforeach()
endfunction()

# Gives the folder of one repository's zip, or nothing if it has none.
function(_slfetch_zip coordinates classifier repository pins refresh result)
  string(REPLACE ":" ";" parts "${coordinates}")
  list(POP_FRONT parts group artifact version)
  string(REPLACE "." "/" group "${group}")
  string(REGEX REPLACE "-[0-9]+\\.[0-9][0-9][0-9][0-9][0-9][0-9]-[0-9]+$" "-SNAPSHOT" base_version "${version}")
  set(directory "${repository}/${group}/${artifact}/${base_version}")
  string(SHA1 key "${directory}/${version}/${classifier}")
  set(answer_file "${cache}/answers/${key}")
  set(remote FALSE)
  if(repository MATCHES "^https?://")
    set(remote TRUE)
  endif()

  _slfetch_read_answer("${answer_file}" "${pins}" answer)
  set(${result} "${answer_folder}" PARENT_SCOPE)
  if(remote AND env_STATICLIB_OFFLINE)
    if(NOT answer_known)
      message(STATUS "Offline: not asking ${repository} for ${coordinates}:${classifier}")
    endif()
    return()
  endif()

  set(file_version "${version}")
  if(version MATCHES "-SNAPSHOT$")
    _slfetch_snapshot_version("${directory}" "${version}" "${classifier}" "${answer_known}" file_version)
    if(file_version STREQUAL "?")
      return()
    endif()
  endif()
  set(zip "${directory}/${artifact}-${file_version}-${classifier}.zip")

  # The stamp tells whether the answer is about the file that is there now.
  set(stamp "${file_version}")
  if(NOT remote)
    if(NOT EXISTS "${zip}")
      # A drive that is not mounted is like a server that is not asked.
      if(IS_DIRECTORY "${directory}")
        set(${result} "" PARENT_SCOPE)
      endif()
      return()
    endif()
    file(TIMESTAMP "${zip}" time "%s" UTC)
    file(SIZE "${zip}" size)
    string(APPEND stamp "@${time}@${size}")
    if("${zip}" IS_NEWER_THAN "${answer_file}")
      set(refresh TRUE)
    endif()
  elseif(file_version MATCHES "-SNAPSHOT$")
    set(refresh TRUE)
  endif()
  if(answer_known AND answer_stamp STREQUAL stamp AND NOT refresh)
    return()
  endif()

  _slfetch_lock()
  # Whoever held the lock may have fetched it.
  _slfetch_read_answer("${answer_file}" "${pins}" answer)
  if(NOT answer_known OR NOT answer_stamp STREQUAL stamp OR refresh)
    _slfetch_take_zip("${zip}" "${artifact}-${version}" "${pins}" answer_folder sha256)
    file(WRITE "${cache}/partial/answer" "${stamp} ${sha256} ${answer_folder}")
    file(MAKE_DIRECTORY "${cache}/answers")
    file(RENAME "${cache}/partial/answer" "${answer_file}")
  endif()
  _slfetch_unlock()
  set(${result} "${answer_folder}" PARENT_SCOPE)
endfunction()

# Sets <result>_known, _stamp and _folder. An answer is unknown if its folder is gone or its zip is not the pinned one.
function(_slfetch_read_answer file pins result)
  set(${result}_known FALSE PARENT_SCOPE)
  set(${result}_stamp "" PARENT_SCOPE)
  set(${result}_folder "" PARENT_SCOPE)
  set(text "")
  if(EXISTS "${file}")
    file(READ "${file}" text)
  endif()
  if(NOT text MATCHES "^([^ ]+) ([0-9a-f]*) ([A-Za-z0-9_][A-Za-z0-9_.+~-]*)?$")
    return()
  endif()
  set(sha256 "${CMAKE_MATCH_2}")
  if(sha256 STREQUAL "" OR (IS_DIRECTORY "${cache}/packages/${CMAKE_MATCH_3}/share" AND (pins STREQUAL "" OR sha256 IN_LIST pins)))
    set(${result}_known TRUE PARENT_SCOPE)
    set(${result}_stamp "${CMAKE_MATCH_1}" PARENT_SCOPE)
    set(${result}_folder "${CMAKE_MATCH_3}" PARENT_SCOPE)
  endif()
endfunction()

# Gives the version in the name of the newest file, or "?" if the server is out of reach and the cache has an answer.
# Where the metadata lists no such file, as after "mvn install", the name ends in -SNAPSHOT.
function(_slfetch_snapshot_version directory version classifier cached result)
  set(url "${directory}/maven-metadata.xml")
  _slfetch_lock()
  _slfetch_read_text("${url}" "${cached}" xml outcome)
  _slfetch_unlock()
  if(outcome STREQUAL "unreachable")
    message(WARNING "Cannot reach this file, so the cached package is used, which may be an older snapshot:\n  ${url}")
    set(${result} "?" PARENT_SCOPE)
    return()
  elseif(outcome STREQUAL "found" AND NOT xml MATCHES "</metadata>")
    message(FATAL_ERROR "This file is not Maven's metadata:\n  ${url}\nCheck the repository's URL.")
  endif()
  string(REGEX REPLACE "[][; \t\r\n]" "" xml "${xml}")
  string(REGEX MATCHALL "<snapshotVersion>(<[a-z]+>[^<]*</[a-z]+>|<[a-z]+/>)*" entries "${xml}")
  set(newest "${version}")
  if(entries STREQUAL "" AND xml MATCHES "<timestamp>([0-9.]+)</timestamp><buildNumber>([0-9]+)<")
    string(REGEX REPLACE "SNAPSHOT$" "${CMAKE_MATCH_1}-${CMAKE_MATCH_2}" newest "${version}")
  endif()
  foreach(entry IN LISTS entries)
    string(FIND "${entry}" "<classifier>${classifier}<" at)
    if(at GREATER -1 AND entry MATCHES "<extension>zip<" AND entry MATCHES "<value>([^<]*)<")
      set(newest "${CMAKE_MATCH_1}")
      _slfetch_check_name("${newest}" "A version in ${url}")
    endif()
  endforeach()
  set(${result} "${newest}" PARENT_SCOPE)
endfunction()

# ---- Downloads. The caller holds the lock ----------------------------------------------------------------------------

# Downloads, checks and unpacks a zip. Gives its folder and SHA-256, or nothing if it is not there.
function(_slfetch_take_zip url label pins folder_result sha256_result)
  set(${folder_result} "" PARENT_SCOPE)
  set(${sha256_result} "" PARENT_SCOPE)
  set(zip "${url}")
  if(url MATCHES "^https?://")
    set(zip "${cache}/partial/package.zip")
    message(STATUS "Downloading ${url}")
    _slfetch_download("${url}" "${zip}" FALSE outcome SHOW_PROGRESS)
    if(outcome STREQUAL "absent")
      message(STATUS "Downloading ${url} - not found")
      return()
    endif()
  endif()

  file(SHA256 "${zip}" sha256)
  _slfetch_check_published_checksum("${url}" "${zip}" checked)
  if(NOT pins STREQUAL "" AND NOT sha256 IN_LIST pins)
    list(JOIN pins "\n            " pins)
    _slfetch_fail("This file matches none of the checksums given with SHA256:\n  ${url}\n  actual:   ${sha256}\n  expected: ${pins}\n"
      "Each version, platform and build type has its own checksum. Add this one only if you trust the file.")
  elseif(pins STREQUAL "" AND NOT checked AND url MATCHES "^https?://")
    message(WARNING "The repository has no checksum for this file:\n  ${url}\nTo have it checked, add SHA256 ${sha256}")
  endif()

  string(SUBSTRING "${sha256}" 0 24 short)
  set(folder "${label}-${short}")
  if(NOT IS_DIRECTORY "${cache}/packages/${folder}/share")
    _slfetch_unzip("${url}" "${zip}" "${cache}/partial/unpacked")
    _slfetch_read_manifest("${cache}/partial/unpacked" "${url}" manifest)
    file(REMOVE_RECURSE "${cache}/packages/${folder}")
    file(MAKE_DIRECTORY "${cache}/packages")
    file(RENAME "${cache}/partial/unpacked" "${cache}/packages/${folder}")
  endif()
  set(${folder_result} "${folder}" PARENT_SCOPE)
  set(${sha256_result} "${sha256}" PARENT_SCOPE)
endfunction()

# Against the strongest that the repository has. The result says whether it has any.
function(_slfetch_check_published_checksum url zip result)
  set(${result} FALSE PARENT_SCOPE)
  foreach(algorithm SHA512 SHA256 SHA1 MD5)
    string(TOLOWER "${algorithm}" extension)
    _slfetch_read_text("${url}.${extension}" FALSE text outcome)
    if(outcome STREQUAL "found")
      file(${algorithm} "${zip}" actual)
      # Tools write the file's name before or after the digits.
      string(TOLOWER " ${text} " text)
      if(NOT text MATCHES "[^0-9a-f]${actual}[^0-9a-f]")
        _slfetch_fail("This file does not have the checksum in the repository's .${extension} file:\n  ${url}\n"
          "  its ${algorithm} is ${actual}\nIt was not kept. Try again, and tell the publisher if it fails again.")
      endif()
      set(${result} TRUE PARENT_SCOPE)
      return()
    endif()
  endforeach()
endfunction()

# CMake would follow "..", absolute names and links out of the folder. Packages have none of them.
function(_slfetch_unzip url zip folder)
  file(MAKE_DIRECTORY "${folder}")
  # In the locale C, CMake refuses names that are not ASCII.
  set(locale C.UTF-8)
  if(CMAKE_HOST_APPLE)
    set(locale en_US.UTF-8)
  endif()
  set(tar "${CMAKE_COMMAND}" -E env LC_ALL=${locale} "${CMAKE_COMMAND}" -E tar)
  execute_process(COMMAND ${tar} tf "${zip}" OUTPUT_VARIABLE names ERROR_VARIABLE errors RESULT_VARIABLE failed)
  execute_process(COMMAND ${tar} tvf "${zip}" OUTPUT_VARIABLE details ERROR_QUIET)
  if("\n${names}" MATCHES "\n/|[:;\\\\]|[\n/]\\.\\.[. ]*[/\r\n]" OR "\n${details}" MATCHES "\n[^d-]| link to ")
    _slfetch_fail("This zip has a link, or a name that could lead out of its directory:\n  ${url}\n"
      "Ask its publisher for a corrected one.")
  endif()
  if(NOT failed)
    execute_process(COMMAND ${tar} xf "${zip}" WORKING_DIRECTORY "${folder}"
      ERROR_VARIABLE errors RESULT_VARIABLE failed)
  endif()
  if(failed)
    _slfetch_fail("Cannot unpack this file:\n  ${url}\n${errors}"
      "If the disk is not full, the file is damaged or not a zip. Ask its publisher for a corrected one.")
  endif()
endfunction()

# Reads a URL or a file. The outcome is as for _slfetch_download.
function(_slfetch_read_text url may_be_unreachable text_result outcome_result)
  set(file "${url}")
  set(outcome absent)
  if(url MATCHES "^https?://")
    set(file "${cache}/partial/text")
    _slfetch_download("${url}" "${file}" "${may_be_unreachable}" outcome)
  elseif(EXISTS "${file}")
    set(outcome found)
  endif()
  set(text "")
  if(outcome STREQUAL "found")
    file(READ "${file}" text)
  endif()
  set(${text_result} "${text}" PARENT_SCOPE)
  set(${outcome_result} "${outcome}" PARENT_SCOPE)
endfunction()

# The outcome is "found", "absent" or, if allowed, "unreachable". Any other failure stops.
function(_slfetch_download url file may_be_unreachable result)
  string(REGEX MATCH "^https?://([^/:]*)" _ "${url}")
  string(TOUPPER "STATICLIB_AUTH_${CMAKE_MATCH_1}" variable)
  string(MAKE_C_IDENTIFIER "${variable}" variable)
  set(netrc IGNORED)
  set(password "")
  set(header "Accept: */*")
  set(secret "")
  if(DEFINED ENV{${variable}})
    set(secret "$ENV{${variable}}")
  endif()
  if(secret MATCHES ":")
    set(password "${secret}")
  elseif(NOT secret STREQUAL "")
    set(header "Authorization: Bearer ${secret}")
  elseif(CMAKE_NETRC)
    set(netrc "${CMAKE_NETRC}")
  else()
    set(netrc OPTIONAL)
  endif()
  # Only the log has the HTTP status. It also has the credentials, so it is never shown.
  file(DOWNLOAD "${url}" "${file}" STATUS status LOG log TLS_VERIFY ON INACTIVITY_TIMEOUT 60
    NETRC "${netrc}" USERPWD "${password}" HTTPHEADER "${header}" ${ARGN})
  list(POP_FRONT status code)
  set(http "")
  if(code EQUAL 22 AND log MATCHES ".*(\nHTTP/[0-9.]+|returned error:) ([0-9][0-9][0-9])")
    set(http "${CMAKE_MATCH_2}")
    set(status "HTTP status ${http}")
  endif()
  string(TOLOWER "${log}" log)

  set(remedy "Check the URL, the network and the proxy. With STATICLIB_OFFLINE=1 in the environment, only the cache is used.")
  if(url MATCHES "^https:" AND log MATCHES "\nlocation: *http:")
    set(status "it redirects from https to http")
    set(remedy "Ask the repository's owner to correct that.")
  elseif(code EQUAL 0)
    set(${result} found PARENT_SCOPE)
    return()
  elseif(http MATCHES "^(404|410)$")
    set(${result} absent PARENT_SCOPE)
    return()
  elseif(may_be_unreachable AND code MATCHES "^(5|6|7|28)$") # curl found no proxy, host or connection, or timed out.
    set(${result} unreachable PARENT_SCOPE)
    return()
  elseif(http MATCHES "^(401|403)$")
    set(remedy "Give credentials for the host in .netrc, or set the environment variable ${variable} to user:password or to a token.")
  elseif(code MATCHES "^(35|51|60|77)$")
    set(remedy "If the server's certificate is from your own certificate authority, set CMAKE_TLS_CAINFO to its CA file.")
  endif()
  _slfetch_fail("Cannot download this file:\n  ${url}\n  ${status}\n" "${remedy}")
endfunction()

# ---- The cache -------------------------------------------------------------------------------------------------------

# Reading needs no lock, since folders and answers appear by renaming.
function(_slfetch_lock)
  file(LOCK "${cache}/lock" TIMEOUT 0 RESULT_VARIABLE failure)
  if(failure MATCHES "^Timeout")
    message(STATUS "Waiting for another download into ${cache}")
    file(LOCK "${cache}/lock" RESULT_VARIABLE failure)
  endif()
  if(NOT failure STREQUAL "0")
    message(FATAL_ERROR "Cannot lock the cache:\n  ${cache}: ${failure}\n"
      "Set the environment variable STATICLIB_CACHE to a directory that you can write to.")
  endif()
  set_property(GLOBAL PROPERTY _slfetch_locked TRUE)
  file(REMOVE_RECURSE "${cache}/partial")
endfunction()

function(_slfetch_unlock)
  file(REMOVE_RECURSE "${cache}/partial")
  file(LOCK "${cache}/lock" RELEASE)
  set_property(GLOBAL PROPERTY _slfetch_locked FALSE)
endfunction()

# Stops, and leaves no partial download.
function(_slfetch_fail problem remedy)
  get_property(locked GLOBAL PROPERTY _slfetch_locked)
  if(locked)
    _slfetch_unlock()
  endif()
  message(FATAL_ERROR "${problem}${remedy}")
endfunction()

# A multi-config generator needs the Debug and the Release package in one folder. Release comes last, and wins.
function(_slfetch_overlay folders result)
  list(POP_BACK folders folder)
  if(NOT "${folders}" STREQUAL "")
    set(debug "${folders}")
    set(release "${folder}")
    string(REGEX REPLACE ".*-(........).*" "${release}-\\1" folder "${debug}")
    if(NOT IS_DIRECTORY "${cache}/packages/${folder}")
      _slfetch_lock()
      if(NOT IS_DIRECTORY "${cache}/packages/${folder}")
        execute_process(COMMAND "${CMAKE_COMMAND}" -E copy_directory "${debug}" "${release}" ../partial/both
          WORKING_DIRECTORY "${cache}/packages" ERROR_VARIABLE errors RESULT_VARIABLE failed)
        if(failed)
          _slfetch_fail("Cannot copy a package within the cache:\n  ${cache}\n${errors}" "Check that the disk is not full.")
        endif()
        file(RENAME "${cache}/partial/both" "${cache}/packages/${folder}")
      endif()
      _slfetch_unlock()
    endif()
  endif()
  set(${result} "${folder}" PARENT_SCOPE)
endfunction()

function(_slfetch_glob_literal path result)
  string(REGEX REPLACE "[[*?]" "[\\0]" path "${path}")
  set(${result} "${path}" PARENT_SCOPE)
endfunction()

# ---- Handing packages over -------------------------------------------------------------------------------------------

# <name>_DIR holds in every scope. The search paths serve the other names in a package, Find modules and pkg-config.
function(_slfetch_make_findable name prefix)
  get_directory_property(before DEFINITION _slfetch_prefix_${name})
  if(NOT before STREQUAL "" AND NOT before STREQUAL prefix)
    get_property(found GLOBAL PROPERTY PACKAGES_FOUND)
    if(name IN_LIST found)
      message(FATAL_ERROR "find_package has already found a different ${name} from the one that staticlib_fetch chooses:\n"
        "  found:  ${before}\n  chosen: ${prefix}\nCall staticlib_fetch for all packages before the first find_package.")
    endif()
    _slfetch_forget_results("${before}")
    list(REMOVE_ITEM CMAKE_PREFIX_PATH "${before}")
    list(REMOVE_ITEM CMAKE_FIND_ROOT_PATH "${before}")
  endif()
  set(_slfetch_prefix_${name} "${prefix}" CACHE INTERNAL "")
  set(${name}_DIR "${prefix}/lib/cmake/${name}" CACHE PATH "Set by staticlib_fetch" FORCE)

  if(NOT prefix IN_LIST CMAKE_PREFIX_PATH)
    list(PREPEND CMAKE_PREFIX_PATH "${prefix}")
  endif()
  # A first root would confine searches that are free so far.
  if((CMAKE_FIND_ROOT_PATH OR CMAKE_SYSROOT OR CMAKE_SYSROOT_COMPILE OR CMAKE_SYSROOT_LINK) AND NOT prefix IN_LIST CMAKE_FIND_ROOT_PATH)
    list(PREPEND CMAKE_FIND_ROOT_PATH "${prefix}")
  endif()
  set(CMAKE_PREFIX_PATH "${CMAKE_PREFIX_PATH}" PARENT_SCOPE)
  set(CMAKE_FIND_ROOT_PATH "${CMAKE_FIND_ROOT_PATH}" PARENT_SCOPE)
endfunction()

# The find commands remember what they found in the package's previous version, which is still in the cache.
function(_slfetch_forget_results prefix)
  get_cmake_property(variables CACHE_VARIABLES)
  foreach(variable IN LISTS variables)
    string(FIND "$CACHE{${variable}}/" "${prefix}/" at)
    if(at EQUAL 0)
      unset("${variable}" CACHE)
    endif()
  endforeach()
endfunction()

# Copies the packages into one prefix. Each leaves a list of its files, so that its next version can remove them.
function(_slfetch_fill_prefix prefix names folders)
  foreach(name folder IN ZIP_LISTS names folders)
    set(source "${cache}/packages/${folder}")
    _slfetch_glob_literal("${source}" pattern)
    file(GLOB_RECURSE files_of_${name} RELATIVE "${source}" "${pattern}/*")
    foreach(file IN LISTS files_of_${name})
      if(DEFINED "source_of_${file}")
        file(SHA256 "${source_of_${file}}/${file}" first)
        file(SHA256 "${source}/${file}" second)
        if(NOT first STREQUAL second)
          message(FATAL_ERROR "Two packages have different files named ${file}, so they cannot share a prefix:\n"
            "  ${source_of_${file}}\n  ${source}\nUse a separate PREFIX for each, or call staticlib_fetch from a CMakeLists.txt.")
        endif()
      endif()
      set("source_of_${file}" "${source}")
    endforeach()
  endforeach()

  file(LOCK "${prefix}/share/.staticlib-lock" GUARD FUNCTION)
  foreach(name IN LISTS names)
    set(record "${prefix}/share/${name}/fetched-files.txt")
    set(earlier "")
    if(EXISTS "${record}")
      file(READ "${record}" earlier)
      string(REPLACE "\n" ";" earlier "${earlier}")
    endif()
    foreach(file IN LISTS earlier)
      if(NOT DEFINED "source_of_${file}" AND NOT "/${file}/" MATCHES "/(\\.\\.)?/")
        file(REMOVE "${prefix}/${file}")
      endif()
    endforeach()
    list(JOIN files_of_${name} "\n" lines)
    file(WRITE "${record}" "${lines}")
    foreach(file IN LISTS files_of_${name})
      # This leaves an equal file alone, so that nothing is rebuilt.
      configure_file("${source_of_${file}}/${file}" "${prefix}/${file}" COPYONLY)
    endforeach()
  endforeach()
endfunction()

function(_slfetch_run_script)
  _slfetch_read_settings(PACKAGES REPOSITORIES PREFIX CLASSIFIER SHA256)
  if(PACKAGES STREQUAL "" OR REPOSITORIES STREQUAL "" OR PREFIX STREQUAL "")
    message(FATAL_ERROR "PACKAGES, REPOSITORIES and PREFIX are needed, before -P:\n"
      "  cmake -DPACKAGES=org.acme:demo:1.2.3 -DREPOSITORIES=https://repo.example.org/releases -DPREFIX=deps -P StaticlibFetch.cmake")
  endif()
  _slfetch_cache_folder(cache)
  _slfetch_add_requests("${PACKAGES}" "${REPOSITORIES}" "${CLASSIFIER}" "${SHA256}" "")
  _slfetch_resolve(names folders)
  _slfetch_absolute("${PREFIX}" prefix)
  _slfetch_fill_prefix("${prefix}" "${names}" "${folders}")
  list(JOIN names ", " names)
  message(STATUS "${prefix} holds ${names}. Put ${prefix}/lib/pkgconfig on PKG_CONFIG_PATH.")
endfunction()

if(CMAKE_SCRIPT_MODE_FILE STREQUAL CMAKE_CURRENT_LIST_FILE)
  _slfetch_run_script()
endif()
cmake_policy(POP)
