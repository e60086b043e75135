import io.github.staticlib.it.*

def project = new Project(binding.variables)
def headless = project.copy('with spaces')
headless.withEnvironment(JAVA_HOME: Jdks.headlessCopy(project))
    .maven('-V', 'package', '-Dstaticlib.generator=Ninja Multi-Config').says('headless-jdk')

for (built in [project, headless]) {
  def jar = built.artifact('.jar')
  def folder = Zips.extract(project, jar).resolve('META-INF/native/linux-x86_64')
  assert folder.toFile().list().sort() == ['demo.needs', 'libdemo.so', 'libengine.so.1', 'liblicence.so.2']
  def library = folder.resolve('libdemo.so')
  assert 'libjvm.so' in Binaries.needs(library)
  assert !Binaries.needs(library).any { it =~ /jawt|\// }
  assert !Binaries.holds(library, project.javaHome().toString())

  def unpacked = built.unpack()
  assert !unpacked.files().any { it =~ /jvm|jawt/ }
  assert !unpacked.files().findAll { it =~ /\.(cmake|pc)$/ }.any { unpacked.read(it).contains('libjvm.so') }

  built.delete('src/main/c/vendor')
  built.delete('target/staticlib')
  assert Jdks.run(project, project.javaHome(), jar, 'demo.Main') == '42'
}
true
