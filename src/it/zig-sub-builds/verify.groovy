import io.github.staticlib.it.*

def check = { Project project, BuildLog log ->
  assert log.lacks('options change between versions').count('The tool runs on the build machine.') == 2
  def jar = project.artifact('1.0.jar')
  assert Jdks.run(project, project.javaHome(), jar, 'demo.Main') == '42'
  def libraries = Zips.extract(project, jar).resolve('META-INF/native')
  assert Binaries.exports(libraries.resolve('linux-x86_64/libdemo.so')) == ['Java_demo_Main_answer']
  def module = libraries.resolve('osx-aarch_64').toFile().listFiles()[0]
  assert project.run('llvm-objdump', '--macho', '--exports-trie', module).findAll(/ _\w+/) == [' _Java_demo_Main_answer']
}

def project = new Project(binding.variables)
check(project, project.log())

def other = project.copy('with a blank')
check(other, other.maven('package', "-Dstaticlib.zigExecutable=${System.getenv('OTHER_ZIG')}"))
true
