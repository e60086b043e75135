import io.github.staticlib.it.*

def project = new Project(binding.variables)
project.log().says('executables, unless <targets> names them: generator', 'not part of the merged one: lib/liblarge.a, lib/librunner.a',
    'Exported targets and .pc files that link: 6').lacks('[WARNING]')
def unpacked = project.unpack()
assert unpacked.defined() == ['codec', 'core', 'size']
def using = { from, String... targets -> from.consumer('Kit', *targets) }

assert using(unpacked, 'Kit::core').cmake('add_compile_definitions(TABLE=${Kit_TABLE})').printing('core() * 100 + TABLE', 'kit.h').run() == '4242'
assert using(unpacked, 'Kit::large').printing('size()', 'kit.h').run() == '64'
// The link options of one library do not reach the users of another.
def small = using(unpacked, 'Kit::small').printing('size()', 'kit.h')
assert small.run() == '32'
assert !project.run('nm', small.build()).contains('core_was_linked')

def main = project.write('main.c', '#include <kit.h>\nint main(void) { return core() - 42; }\n')
def flags = project.withEnvironment(PKG_CONFIG_PATH: unpacked.prefix().resolve('share/pkgconfig')).run('pkg-config', '--cflags', '--libs', 'core')
project.run('cc', main, '-o', 'program', '@' + project.write('flags', flags))
project.run(project.path('program'))

// The artifacts for the library, the headers and the CMake files are enough for what is merged.
['libcore.a', 'libsmall.a'].each { unpacked.prefix().resolve("lib/$it").toFile().delete() }
assert using(unpacked, 'Kit::small').printing('size()', 'kit.h').run() == '32'

// Debug and Release share a prefix, in either order.
def release = project.unpack()
project.maven('package', '-Dstaticlib.buildType=Debug')
def debug = project.unpack('linux-x86_64-debug')
debug.files().each { name ->
  def file = release.prefix().resolve(name)
  file.parent.toFile().mkdirs()
  file.bytes = debug.prefix().resolve(name).bytes
}
[Debug: '43', Release: '42', MinSizeRel: '42'].each { type, answer ->
  assert using(release, 'Kit::core').arguments("-DCMAKE_BUILD_TYPE=$type").printing('core()', 'kit.h').run() == answer
}

// A program ships executable, and a library that nothing needs may fail to compile.
project.maven('package', '-Dstaticlib.targets=Kit::sm*,generator').says('libraries, unless <targets> names or links them: core, large, runner', 'core.pc')
def tools = project.folder('tools')
tools.run('cmake', '-E', 'tar', 'xf', project.artifact('-linux-x86_64.zip'))
assert tools.run(tools.path('bin/generator')) == '#define MADE 5'
project.write('src/main/cmake/runner.c', 'This does not compile.')
project.replace('src/main/cmake/CMakeLists.txt', 'add_executable(generator', 'add_library(demo ALIAS small)\nadd_executable(generator')
project.maven('package').warns('The installed library runner does not build')
assert !project.unpack('linux-x86_64').files().contains('lib/librunner.a')

// With hidden symbols, no archive shows one.
project.maven('package', '-Dstaticlib.targets=core', '-Dstaticlib.exports=core')
def hidden = project.unpack('linux-x86_64')
assert hidden.files('lib').findAll { it.endsWith('.a') } == ['libcore.a', 'libdemo.a']
assert !project.run('nm', hidden.prefix().resolve('lib/libcore.a')).readLines().any { it.endsWith(' codec') }
assert using(hidden, 'Kit::core').printing('core()', 'kit.h').run() == '42'

// A .pc file that leads to another copy of the library fails verify.
def elsewhere = new Vendor(project).archive(project.scratch().resolve('old/libcore.a').toString(), ['old.o': 'int core(void) { return 1; }'])
project.replace('src/main/cmake/core.pc.in', '-L${prefix}/lib -lcore', "$elsewhere")
project.failingMaven('verify', '-Dstaticlib.targets=core').failsWith('core.pc links', elsewhere.toString(), 'outside the package')
true
