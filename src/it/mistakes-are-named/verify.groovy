import io.github.staticlib.it.Project

def project = new Project(binding.variables)
def refuses = { List options, String... message ->
  project.failingMaven('package', *options.collect { "-Dstaticlib.$it" }).failsWith(message)
  assert project.artifacts() == []
}

project.log().failsWith('alpha (static library)', 'beta (static library)', '<targets>')
refuses(['targets=alhpa'], 'alhpa', 'no such target', 'alpha')
refuses(['targets=tool'], 'tool is an executable', 'alpha')
refuses(['sourceDirectory=src'], 'has no CMakeLists.txt', '<sourceDirectory>')
refuses(['targets=alpha', 'archives=vendor/gone.a'], 'gone.a', '<archives>')
refuses(['targets=alpha', 'archives=vendor/*.a'], 'vendor/*.a', 'matches no file')
refuses(['targets=alpha', 'attach=headres'], 'headres', 'headers')
refuses(['targets=alpha', 'compressionLevel=10'], '<compressionLevel>', '0 (no compression) to 9')

def sources = project.folder('src/main/cmake')
def original = sources.read('CMakeLists.txt')
sources.write('CMakeLists.txt', original + 'target_link_libraries(alpha PRIVATE ${CMAKE_SOURCE_DIR}/liblost.a)\n')
refuses(['targets=alpha'], 'liblost.a', 'alpha')
sources.write('CMakeLists.txt', original + 'add_libary(gamma)\n')
refuses(['targets=alpha'], 'CMakeLists.txt:7', 'add_libary')
sources.delete('CMakeLists.txt')
refuses([], 'no CMakeLists.txt', 'src/main/cmake', '<sourceDirectory>')

sources.write('CMakeLists.txt', original)
sources.replace('alpha.c', '42', 'undeclared_name')
refuses(['targets=alpha'], 'alpha.c:1:', 'undeclared_name')

sources.replace('alpha.c', 'undeclared_name', '42')
project.replace('pom.xml', '<executions>', '<configuration><archives><a>${vendor.archive}</a></archives></configuration><executions>')
assert project.maven('package', '-Dstaticlib.targets=alpha').count('<archives> uses ${vendor.archive}') == 1
assert project.unpack().consumer().main('int alpha(void); int main(void) { return alpha() - 42; }').run() == ''
