import io.github.staticlib.it.*

def project = new Project(binding.variables)
def winePrefix = project.scratch().resolve('wine')
def sdk = project.scratch()
project.run('llvm-dlltool', '-m', 'i386:x86-64', '-d', 'sdk/ws2_32.def', '-l', sdk.resolve('ws2_32.lib'))
def environment = [WINEPREFIX: winePrefix, WINEDEBUG: '-all', WINEDLLOVERRIDES: 'mscoree,mshtml=', LIB: sdk]
project = project.withEnvironment(environment)

try {
  // One server for all programs: each start of Wine takes seconds.
  project.folder(winePrefix.toString()).run('wineserver', '--persistent=120')
  project.run('wine', 'wineboot')

  def repository = new FileRepository(project, 'org.example.windows')
  def log = project.maven('deploy', '-Dmaven.install.skip=true')
  assert log.count('100% tests passed') == 2
  assert log.count('Ran check.c') == 2

  def libraries = Zips.extract(project, repository.file('demo', '.jar')).resolve('META-INF/native')
  project.run('x86_64-w64-mingw32-gcc-posix', 'src/test/c/load.c', '-o', 'load.exe')

  [mingw: 'windows-x86_64-mingw', msvc: 'windows-x86_64'].each { toolchain, classifier ->
    def target = new Target(project, toolchain).runningWith('wine').withEnvironment(environment)
    def unpacked = project.unpack(repository.file('demo', "1.0-${classifier}.zip"))
    assert unpacked.files('lib').findAll { !it.contains('/') } ==
        (toolchain == 'msvc' ? ['demo.lib', 'helper.dll', 'helper.lib'] : ['libdemo.a', 'libhelper.dll', 'libhelper.dll.a'])
    assert Binaries.needs(target.use(unpacked)).any { it.equalsIgnoreCase('ws2_32.dll') }
    target.useHidden(project.unpack("hidden-$classifier"))

    def library = libraries.resolve("$classifier/demo.dll")
    assert Binaries.exports(library) == ['Java_demo_Main_answer']
    assert !Binaries.needs(library).any { it =~ /stdc|gcc|pthread|jvm/ }
    assert target.exitCode(project.path('load.exe'), "Z:$library".replace('/', '\\')) == 42
  }

  def msvc = project.unpack(repository.file('demo', '1.0-windows-x86_64.zip'))
  assert msvc.manifest().msvcRuntime == 'MultiThreadedDLL'
  def configuring = { runtime ->
    new Target(project, 'msvc', "-DCMAKE_MSVC_RUNTIME_LIBRARY=$runtime").consumer(msvc)
        .cmake('message(FATAL_ERROR "Configured")').fails().says('Configured')
  }
  configuring('MultiThreaded').says('built for the MSVC runtime MultiThreadedDLL')
  configuring('MultiThreadedDLL').lacks('MSVC runtime')

  new Target(project, null).consumer(msvc).fails().says('built for windows-x86_64', 'targets Linux')
} finally {
  project.start('wineserver', '--kill').process().waitFor()
  project.delete(winePrefix.toString())
}
true
