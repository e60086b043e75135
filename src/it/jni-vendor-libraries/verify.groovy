import io.github.staticlib.it.*

def project = new Project(binding.variables)
def headless = project.copy('with spaces')
headless.withEnvironment(JAVA_HOME: Jdks.headlessCopy(project))
    .maven('-V', 'package', '-Dstaticlib.generator=Ninja Multi-Config').says('headless-jdk')

// There is no JVM for musl here, so a C program does what the loader then does: it opens the one library.
def musl = project.copy('musl')
musl.write('src/main/c/glue.c', 'int engine_power(void); int Java_demo_Main_power(void) { return engine_power() + 1; }')
musl.maven('process-classes', '-Dstaticlib.toolchainFile=toolchains/musl.cmake')
assert musl.read('target/classes/META-INF/staticlib/linux-x86_64-musl/demo.properties').contains('rpath=true')
musl.write('load.c', '#include <dlfcn.h>\nint main(int n, char **a) { return ((int (*)(void)) dlsym(dlopen(a[1], RTLD_NOW), "Java_demo_Main_power"))(); }')
musl.run('musl-gcc', 'load.c', '-o', 'load')
musl.delete('src/main/c/vendor')
assert musl.start(musl.path('load'), musl.path('target/classes/META-INF/native/linux-x86_64-musl/libdemo.so')).process().waitFor() == 42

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
