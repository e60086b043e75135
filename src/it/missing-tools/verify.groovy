import io.github.staticlib.it.Project
import java.nio.file.Files

def project = new Project(binding.variables)
def without = { String programs ->
  def bin = Files.createTempDirectory(project.scratch(), 'bin')
  System.getenv('PATH').split(File.pathSeparator)
      .collectMany { new File(it).listFiles()?.toList() ?: [] }
      .findAll { !(it.name ==~ programs) }
      .groupBy { it.name }
      .each { name, files -> Files.createSymbolicLink(bin.resolve(name), files[0].toPath()) }
  project.delete('target')
  project.withEnvironment(PATH: bin, CC: '')
}

without(/cc|c[89]9|gcc|clang/).failingMaven('package').failsWith('No compiler was found', 'Install')
without(/ninja.*|g?make/).failingMaven('package').failsWith('No build tool was found', 'Install')
project.failingMaven('package', '-Dstaticlib.cmakeExecutable=cmake-nonesuch').failsWith('cmake-nonesuch', 'Install CMake')

// What the README asks for: a JDK, Maven, a C compiler and make.
without(/cmake|ctest|ninja.*|c\+\+|g\+\+|clang.*/).maven('package', '-Dstaticlib.cmakeExecutable=')
    .says('There is no cmake on the PATH', 'from Maven Central')
assert project.unpack().consumer().main('extern int demo; int main(void) { return demo - 42; }').run() == ''
