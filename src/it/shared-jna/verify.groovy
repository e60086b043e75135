import io.github.staticlib.it.*

def project = new Project(binding.variables)
def jna = project.localRepository().resolve('net/java/dev/jna/jna/5.17.0/jna-5.17.0.jar')
def java = { List jars, String main -> project.run(project.javaHome().resolve('bin/java'), '--enable-native-access=ALL-UNNAMED', '-cp', [*jars, jna].join(':'), main) }
def exports = { Project built ->
  Binaries.exports(io.github.staticlib.host.FileTrees.files(built.path('target/classes/META-INF/native')).find { it.toString() =~ /\.(so|dll|dylib)$/ })
}
def own = ['calc_add', 'calc_offset', 'calc_part', 'data', 'units_per_inch']

assert java([project.artifact('.jar')], 'org.example.calc.Calc') == '42'
assert exports(project) == own
project.maven('package').lacks('Linking')

// JNA has shown the first library's functions and data to the second, which must keep to its own.
def second = project.copy('second')
second.replace('pom.xml', '<artifactId>calc</artifactId>', '<artifactId>other</artifactId>')
second.replace('src/main/c/calc.c', 'return 0', 'return 1')
second.replace('src/main/c/calc.c', 'data = 1', 'data = 10')
second.write('src/main/java/org/example/other/Both.java', project.read('src/main/java/org/example/calc/Calc.java')
    .replace('example.calc', 'example.other').replace('class Calc', 'class Both')
    .replace('arguments) {', 'arguments) throws Exception { Class.forName("org.example.calc.Calc").getMethod("main", String[].class).invoke(null, (Object) arguments);'))
second.delete('src/main/java/org/example/calc')
for (shared in ['OFF', 'ON']) {
  second.maven('package', '-Dstaticlib.targets=calc', "-Dstaticlib.defines.BUILD_SHARED_LIBS=$shared")
  assert java([project.artifact('.jar'), second.artifact('.jar')], 'org.example.other.Both').readLines() == ['42', '430']
}

for (options in [['-Dstaticlib.toolchainFile=toolchains/mingw.cmake'], ['-Dstaticlib.toolchainFile=toolchains/msvc.cmake'],
    ['-Dstaticlib.toolchainFile=toolchains/macos.cmake'], ['-Dstaticlib.platforms=osx-aarch_64'], ['-Dstaticlib.platforms=linux-aarch_64']]) {
  project.maven('package', *options)
  assert exports(project) == own : options
}

project.failingMaven('package', '-Dstaticlib.defines.CMAKE_C_VISIBILITY_PRESET=hidden')
    .failsWith('would export nothing', 'visibility preset')

// An imported target counts as its keyword says. CMake does not record that for a path.
def vendor = new Vendor(project)
['open', 'closed'].each { vendor.archive("src/main/c/lib${it}.a", ['member.o': "int vendor_$it(void) { return 1; }"]) }
project.write('src/main/c/CMakeLists.txt', project.read('src/main/c/CMakeLists.txt') + '''
add_library(open STATIC IMPORTED)
set_target_properties(open PROPERTIES IMPORTED_LOCATION ${PROJECT_SOURCE_DIR}/libopen.a)
target_link_libraries(calc PUBLIC open PRIVATE ${PROJECT_SOURCE_DIR}/libclosed.a)
''')
project.maven('package')
assert exports(project) == own + 'vendor_open'

project.maven('package', '-Dstaticlib.exports=calc_a*,codec_zero')
assert exports(project) == ['calc_add', 'codec_zero']
project.failingMaven('package', '-Dstaticlib.exports=codec_zero').failsWith('calc_add, used by org.example.calc.Calc$Api', 'calc.c.o', '<exports>')
true
