import io.github.staticlib.it.*

def project = new Project(binding.variables)
def cmake = project.folder('src/main/cmake')
def code = { "int $it(void) { return 1; }".toString() }
['codec', 'tiny', 'spare', 'fetched', 'outside', 'copied', 'unread'].each {
  cmake.write("libs/$it/${it}.c", code(it))
  cmake.write("libs/$it/LICENSE", "Terms of $it")
}
cmake.write('libs/codec/CMakeLists.txt', 'project(codec VERSION 2.4.1 LANGUAGES C)\nadd_library(util STATIC codec.c)')
cmake.write('libs/spare/CMakeLists.txt', 'project(spare VERSION 9 LANGUAGES C)\nadd_library(spare STATIC spare.c)')
cmake.write('libs/fetched/CMakeLists.txt', 'add_library(fetched STATIC fetched.c)')
cmake.write('libs/outside/CMakeLists.txt',
    'cmake_minimum_required(VERSION 3.16)\nproject(outside VERSION 5 LANGUAGES C)\nadd_library(outside STATIC outside.c)')
cmake.write('libs/tiny/CMakeLists.txt', 'project(tiny NONE)\nadd_library(tiny INTERFACE)\ntarget_include_directories(tiny INTERFACE .)')
cmake.write('libs/tiny/tiny.h', '#define TINY 1')

def vendor = new Vendor(cmake)
vendor.archive('acme/libacme.a', ['acme.o': code('acme')])
vendor.archive('libnameless.a', ['nameless.o': code('nameless')])
vendor.archive('sdk/lib/libfound.a', ['found.o': code('found')])
cmake.write('sdk/lib/cmake/Found/FoundConfig.cmake', '''set(Found_VERSION 6.2)
add_library(Found::found STATIC IMPORTED)
set_property(TARGET Found::found PROPERTY IMPORTED_LOCATION "${CMAKE_CURRENT_LIST_DIR}/../../libfound.a")''')
cmake.write('sdk/lib/cmake/Inline/InlineConfig.cmake', '''set(Inline_VERSION 0.3)
add_library(Inline::inline INTERFACE IMPORTED)
target_include_directories(Inline::inline INTERFACE "${CMAKE_CURRENT_LIST_DIR}/../../../include")''')
cmake.write('sdk/include/inline.h', '#define INLINE 1')
['found', 'inline'].each { cmake.write("sdk/share/doc/$it/COPYING", "Terms of $it") }

project.write('LICENSE', 'Terms of demo')
project.write('legal/acme.txt', 'Terms of acme')
true
