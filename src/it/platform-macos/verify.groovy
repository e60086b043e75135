import io.github.staticlib.it.*

def project = new Project(binding.variables)
def repository = new FileRepository(project, 'org.example.macos')
project.log().warns('check.c was linked but not run')
assert project.log().count('every member links') == 2

def libraries = Zips.extract(project, repository.file('demo', '.jar')).resolve('META-INF/native')
def mac = { cpus -> new Target(project, 'macos', "-DCMAKE_OSX_ARCHITECTURES=$cpus").onlyLinking() }
def packages = [:]
['osx-aarch_64': ['arm64'], 'osx-universal': ['arm64', 'x86_64']].each { classifier, cpus ->
  packages[classifier] = project.unpack(repository.file('demo', "1.0-${classifier}.zip"))
  assert Binaries.slices(packages[classifier].library()) == cpus
  assert Binaries.holds(packages[classifier].library(), '__.SYMDEF')

  def program = mac(cpus.join(';')).use(packages[classifier])
  assert Binaries.slices(program) == cpus
  assert '/System/Library/Frameworks/Clock.framework/Clock' in Binaries.needs(program)

  def library = libraries.resolve("$classifier/libdemo.dylib")
  assert Binaries.slices(library) == cpus
  assert Binaries.exports(library) == ['Java_demo_Main_answer']
}
mac('arm64;x86_64').useHidden(project.unpack('hidden-osx-universal'))

assert Binaries.slices(mac('x86_64').consumer(packages['osx-universal']).build()) == ['x86_64']
mac('arm64;x86_64').consumer(packages['osx-aarch_64']).fails().says('built for osx-aarch_64', 'targets x86_64')

project.write('vendor.c', 'int vendor(void) { return 0; }')
project.run('clang', '--target=arm64-apple-macos11', '-c', 'vendor.c')
project.run('llvm-libtool-darwin', '-static', '-o', 'libthin.a', 'vendor.o')
project.failingMaven('staticlib:merge@universal', '-Dstaticlib.archives=libthin.a').failsWith('libthin.a', 'x86_64')
true
