import io.github.staticlib.it.*
import java.nio.file.Files

def project = new Project(binding.variables)
def log = project.log().says('and prints nothing', 'libdemo.so needs glibc 2.17', 'libdemo.dylib needs macOS 13.0')
assert log.count('100% tests passed') == 2
assert log.count('Ran check.c') == 2
log.warns('The tests for osx-aarch_64 are skipped')
assert !Files.exists(project.path('.zig-cache'))

def jar = project.artifact('1.0.jar')
assert Jdks.run(project, project.javaHome(), jar, 'demo.Main') == '42'
def libraries = { Zips.extract(project, jar).resolve('META-INF/native') }
def built = libraries()
['linux-x86_64/libdemo.so', 'linux-aarch_64/libdemo.so', 'osx-aarch_64/libdemo.dylib'].each {
  assert Binaries.exports(built.resolve(it)) == ['Java_demo_Main_answer']
  assert !Binaries.holds(built.resolve(it), project.path('.').toString())
}
Dylibs.assertSigned(built.resolve('osx-aarch_64/libdemo.dylib'))

// GCC links what Zig has compiled from C.
new Target(project, null).use(project.unpack('linux-x86_64'))
new Target(project, 'aarch64-linux').runningWith('qemu-aarch64', '-L', '/usr/aarch64-linux-gnu').use(project.unpack('linux-aarch_64'))
assert project.unpack('osx-aarch_64').manifest().needs*.macos == ['13.0']
assert project.artifact('-linux-x86_64-cyclonedx.json').text.contains('"components": []')

project.maven('package', '-DskipTests', '-Dstaticlib.platforms=linux-x86_64').lacks('Building C object', 'Linking', 'and prints nothing')
assert libraries().toFile().list() as List == ['linux-x86_64']

project.failingMaven('package', '-Dstaticlib.zigExecutable=no-zig').failsWith('no-zig', 'tested with Zig 0.15.2 and 0.16.0')
project.failingMaven('package', '-Dstaticlib.toolchainFile=toolchains/musl.cmake').failsWith('<platforms>', '<toolchainFile>')
project.write('src/main/c/part.c', 'int gettid(void); int platform_part(void) { return gettid(); }')
project.failingMaven('package', '-Dstaticlib.platforms=linux-x86_64').failsWith('gettid', 'part.c', 'glibc 2.17', '<oldestGlibc>')
project.write('src/main/c/plugin.c', '#ifdef __aarch64__\n#error only here\n#endif\n')
project.failingMaven('package', '-Dstaticlib.platforms=linux-x86_64,linux-aarch_64').failsWith('For linux-aarch_64', 'only here')
true
