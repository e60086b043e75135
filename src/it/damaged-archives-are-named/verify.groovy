import io.github.staticlib.it.Project
import io.github.staticlib.it.Vendor

def project = new Project(binding.variables)
def archive = project.path('libvendor.a')
def refuses = { String... message ->
  project.failingMaven('package').failsWith('libvendor.a', *message)
  assert project.artifacts() == []
}
project.log().failsWith('libvendor.a', 'Git LFS', 'git lfs pull')

def whole = new Vendor(project).archive('libvendor.a', ['vendor.o': project.read('vendor.c')]).bytes
archive.bytes = Arrays.copyOf(whole, whole.length - 200)
refuses('truncated')

archive.text = '<html><body>404 Not Found</body></html>\n'
refuses()

project.delete('libvendor.a')
project.run('aarch64-linux-gnu-gcc', '-c', 'vendor.c', '-o', 'foreign.o')
project.run('ar', 'qcs', 'libvendor.a', 'foreign.o')
refuses('foreign.o', 'aarch_64', 'x86_64')

archive.bytes = whole
project.maven('package')
assert project.unpack().consumer().main('int vendor(void); int main(void) { return vendor() - 41; }').run() == ''
