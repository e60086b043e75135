import io.github.staticlib.it.Project
import io.github.staticlib.it.Vendor
import java.nio.file.Files

def project = new Project(binding.variables)
def sources = project.folder('src/main/cmake')
def generator = 'Ninja'
def previous = project.unpack().digests()

def change = { String what, Closure edit ->
  edit()
  def clean = project.copy('clean')
  [project, clean]*.startMaven('package', "-Dstaticlib.generator=$generator")*.succeeds()
  def expected = clean.unpack().digests()
  assert expected != previous, "Changing $what must change the package."
  assert [(what): project.unpack().digests()] == [(what): expected]
  previous = expected
}
def keepingTime = { file, Closure edit ->
  def time = Files.getLastModifiedTime(file)
  edit()
  Files.setLastModifiedTime(file, time)
}

change('a source') { sources.replace('demo.c', 'source 1', 'source 2') }
change('a header, with its old time') {
  keepingTime(sources.path('include/demo.h')) { sources.replace('include/demo.h', 'HEADER 1', 'HEADER 2') }
}
change('the files that a glob finds') {
  ['parts/old.c', 'include/old.h'].each { sources.delete(it) }
  sources.write('parts/young.c', 'int young(void) { return 2; }\n')
}
change('a file that CMake reads without tracking it') { sources.write('level.txt', '2\n') }
change('the default of an option, and what is generated') {
  sources.replace('CMakeLists.txt', 'changes" OFF', 'changes" ON')
  sources.replace('CMakeLists.txt', 'configure_file(config.h.in generated/legacy.h)', '')
}
change('a vendor archive, with its old time and size') {
  keepingTime(project.path('vendor/libvendor.a')) {
    new Vendor(project).archive('vendor/libvendor.a', ['vendor.o': 'int vendor(void) { return 2; }'])
  }
}
change('an archive that the project copies, with its old time') {
  keepingTime(sources.path('libcopied.a')) { new Vendor(sources).archive('libcopied.a', ['copied.o': 'int copied = 2;']) }
}
change('a define') { project.replace('pom.xml', '<FROM_POM>1</FROM_POM>', '') }

generator = 'Unix Makefiles'
change('the generator and a header') { sources.replace('include/demo.h', 'HEADER 2', 'HEADER 3') }
change('the flags and the list of sources') {
  sources.replace('CMakeLists.txt', '=${FROM_POM}', '=3')
  sources.delete('parts/young.c')
}
change('the template of a generated header') { sources.replace('config.h.in', '@LEVEL@', '(@LEVEL@ + 1)') }

def unpacked = project.unpack()
assert unpacked.defined() == ['copied', 'demo_print', 'vendor']
assert unpacked.files('include') == ['config.h', 'demo.h']
assert unpacked.consumer().main('#include <demo.h>\nint main(void) { demo_print(); }').run() ==
    'source 2, header 3, level 3, bonus 1, pom 3, vendor 2'
return true
