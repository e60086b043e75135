import io.github.staticlib.it.*
import java.nio.file.Files

def project = new Project(binding.variables)
def machine = { toolchain ->
  def copy = project.copy(toolchain)
  copy.maven('package', "-Dstaticlib.toolchainFile=toolchains/${toolchain}.cmake")
  copy
}
def (arm, windows) = ['aarch64-linux', 'mingw'].collect(machine)
def handOver = { Project from, String name ->
  from.artifacts().each { Files.copy(it, project.folder("collected/$name").path("$it.fileName")) }
}

new WriteOnceServer(project).withCloseable { server ->
  def release = ['deploy', '-Prelease', '-Dmaven.install.skip=true', server.deployOption()]

  // One machine is missing, and the other's jar.
  handOver(arm, 'arm')
  project.delete('collected/arm/demo-1.0.jar')
  project.failingMaven(*release).failsWith('the package for windows-x86_64-mingw', 'the shared library for linux-aarch_64')
  project.delete('collected')

  def zip = windows.artifact('-mingw.zip')
  def manifest = project.unpack(zip).read('share/demo/manifest.json').replace('"1.0"', '"0.9"')
  Zips.copyWith(zip, project.folder('collected/stale').path("$zip.fileName"), ['share/demo/manifest.json': manifest])
  project.failingMaven(*release).failsWith('org.example.release:demo:0.9', 'org.example.release:demo:1.0')
  project.delete('collected/stale')
  assert !Files.exists(project.path('repository'))

  handOver(arm, 'arm')
  handOver(windows, 'windows')
  project.maven(*release)
  assert server.refused() == []

  // The server does refuse, so no machine could have added its files to the release afterwards.
  project.failingMaven(*release)
  assert server.refused() != []
}

def repository = new FileRepository(project, 'org.example.release')
def platforms = ['linux-aarch_64', 'linux-x86_64', 'windows-x86_64-mingw']
for (platform in platforms) {
  ['.zip', '.a', '-headers.zip', '-cmake.zip', '-cyclonedx.json'].each { repository.file('demo', "-$platform$it") }
}
new Target(project, 'aarch64-linux').runningWith('qemu-aarch64', '-L', '/usr/aarch64-linux-gnu')
    .use(project.unpack(repository.file('demo', '-linux-aarch_64.zip')))

def jar = repository.file('demo', '.jar')
def libraries = Zips.extract(project, jar).resolve('META-INF/native')
assert libraries.toFile().list().sort() == platforms
assert libraries.resolveSibling('sbom').toFile().list().sort() == platforms.collect { "demo-${it}.cdx.json" }
assert Binaries.exports(libraries.resolve('linux-aarch_64/libdemo.so')) == ['Java_demo_Main_answer']
assert Binaries.exports(libraries.resolve('windows-x86_64-mingw/demo.dll')) == ['Java_demo_Main_answer']
assert Jdks.run(project, project.javaHome(), jar, 'demo.Main') == '42'
