import io.github.staticlib.it.*

def linux = new Project(binding.variables)
def host = linux.path(linux.run('bash', 'host/setup').readLines().last())

// The tools are on C: and the project is on Z:.
def project = linux.copy('J\u00f6rg (x86)')
def maven = { String... arguments ->
  project.start(host.resolve('mvn'), "-Dmaven.repo.local=Z:${linux.localRepository()}", *arguments).succeeds()
}
def answer = { project.run(host.resolve('java'), '-cp', 'binding/target/binding-1.0.jar', 'demo.Main') }

maven('verify').says('Ran check.c').lacks('[WARNING]')
assert answer() == 'Windows 42'

// Replaces every output, and reaches the module above.
project.replace('base/src/main/cmake/base.c', '41', '51')
maven('verify').says('Ran check.c').lacks('[WARNING]')
assert answer() == 'Windows 52'
def unpacked = project.folder('base').unpack('windows-x86_64-mingw')
assert unpacked.files('include') == ['base.h']
assert unpacked.files('share/Kit').containsAll('baked.txt', 'staged.txt')
assert unpacked.files('share/base/licenses') == ['tiny/NOTICE']
assert unpacked.read('share/base/sbom.cdx.json').contains('"name": "tiny"')

// The Windows CMake fetches the package for the compiler on its PATH.
def zip = project.folder('base').artifact('-windows-x86_64-mingw.zip')
java.nio.file.Files.copy(zip, project.folder('repository/org/example/host/base/1.0').path(zip.fileName.toString()))
Target.addFetchModule(project)
project.withEnvironment(WINEPREFIX: host.resolve('prefix'), WINEPATH: 'C:\\bin', WINEDEBUG: '-all', STATICLIB_CACHE: 'cache')
    .run(host.resolve('wine'), 'C:/cmake/bin/cmake.exe', '-DPACKAGES=org.example.host:base:1.0',
        "-DREPOSITORIES=file:///Z:${project.path('repository').toUri().rawPath}", '-DPREFIX=deps\\all', '-P', 'StaticlibFetch.cmake')
assert project.read('deps/all/include/base.h').contains('base')

maven('verify', '-pl', 'base', '-Dstaticlib.toolchainFile=C:/toolchain/msvc.cmake').says('Ran check.c')
assert project.folder('base').unpack('windows-x86_64').defined() == ['base']
true
