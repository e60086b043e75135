import io.github.staticlib.it.*

def project = new Project(binding.variables)
def library = project.path('target/classes/META-INF/native/linux-x86_64/libcalc.so')
def flags = {
  project.maven('package', "-Dstaticlib.cmakeExecutable=${System.getenv('NEWEST_CMAKE')}")
  project.run('readelf', '-d', library).readLines().find { it.contains('FLAGS_1') }.split('Flags: ')[1]
}
assert flags() == 'NOW NODELETE ORIGIN'
project.replace('src/main/c/CMakeLists.txt', 'CMP0210 NEW', 'CMP0210 OLD')
assert flags() == 'NOW'

project.withEnvironment(CC: 'clang', CFLAGS: '-fsanitize=address')
    .maven('package', '-Dstaticlib.buildType=RelWithDebInfo', '-Dstaticlib.strip').says('libclang_rt.asan')
def symbols = Zips.extract(project, project.artifact('-symbols.zip'))
assert project.run('gdb', '-q', '-batch', '-iex', 'set debuginfod enabled off', '-iex', "set debug-file-directory $symbols",
    '-ex', 'info line JNI_OnLoad', library).contains('calc.c')
true
