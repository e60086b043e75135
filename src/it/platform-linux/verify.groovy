import io.github.staticlib.it.*

def project = new Project(binding.variables)
def repository = new FileRepository(project, 'org.example.linux')
assert project.log().count('100% tests passed') == 3
assert project.log().count('Ran check.c') == 3

def jar = repository.file('demo', '.jar')
assert Jdks.run(project, project.javaHome(), jar, 'demo.Main') == '42'
def libraries = Zips.extract(project, jar).resolve('META-INF/native')

def host = new Target(project, null)
def aarch64 = new Target(project, 'aarch64-linux').runningWith('qemu-aarch64', '-L', '/usr/aarch64-linux-gnu')
def packages = [:]
[
  ['linux-x86_64', host, 'cc'],
  ['linux-aarch_64', aarch64, 'aarch64-linux-gnu-gcc'],
  ['linux-x86_64-musl', new Target(project, 'musl'), 'musl-gcc'],
].each { classifier, target, compiler ->
  packages[classifier] = project.unpack(repository.file('demo', "-${classifier}.zip"))
  target.use(packages[classifier])

  def library = libraries.resolve("$classifier/libdemo.so")
  assert Binaries.exports(library) == ['Java_demo_Main_answer']
  assert !Binaries.needs(library).any { it =~ /jvm|jawt/ }
  project.run(compiler, 'src/test/c/load.c', '-ldl', '-o', 'load')
  assert target.exitCode(project.path('load'), library) == 42
}

host.consumer(packages['linux-aarch_64']).fails().says('built for linux-aarch_64', 'targets x86_64')
aarch64.consumer(packages['linux-x86_64']).fails().says('built for linux-x86_64', 'targets aarch64')

// Before a language is enabled, the consumer's platform is not certain.
project.write('early/CMakeLists.txt', """
    cmake_minimum_required(VERSION 3.16)
    project(early NONE)
    find_package(demo CONFIG REQUIRED)
    enable_language(C)
    add_executable(app main.c)
    target_link_libraries(app demo::demo)""")
project.write('early/main.c', Target.MAIN)
def early = aarch64.consumer(packages['linux-aarch_64']).project(project.path('early'))
assert aarch64.exitCode(early.build()) == 42
