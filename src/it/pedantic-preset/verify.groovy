import io.github.staticlib.it.Project

def project = new Project(binding.variables)
project.log().lacks('CMake Warning')

// A consumer may keep the package among its sources.
def consumer = project.unpack().prefix()
consumer.resolve('CMakeLists.txt').text = 'cmake_minimum_required(VERSION 3.16)\nproject(consumer C)\nfind_package(demo 1.0 CONFIG REQUIRED)'
project.run('cmake', '-S', consumer, '-B', consumer.resolve('build'), '--warn-uninitialized', '-Werror=dev', "-DCMAKE_PREFIX_PATH=$consumer")

project.maven('package', '-Dstaticlib.targets=demo::demo', '-Dstaticlib.defines.KIND=SHARED').lacks('CMake Warning')
project.maven('package', '-Dstaticlib.platforms=osx-aarch_64').lacks('CMake Warning')

// The project's own mistakes still count.
project.write('CMakeLists.txt', project.read('CMakeLists.txt') + 'message(STATUS "${misspelt}")\n')
project.failingMaven('package').failsWith("uninitialized variable 'misspelt'")
true
