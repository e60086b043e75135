import io.github.staticlib.it.*

def project = new Project(binding.variables)

def crash = project.start(project.javaHome().resolve('bin/java'), '-XX:-CreateCoredumpOnCrash', '-cp', project.artifact('.jar'),
    'org.example.calc.Calc').fails().text()
def offset = (crash =~ /libcalc\.so\+(0x\w+)/)[0][1]
def symbols = project.unzip(project.artifact('-symbols.zip'))
assert project.run('addr2line', '-fe', symbols.resolve('libcalc.so.debug'), offset).endsWith('calc.c:15')

[['gcc', 'g++', 'libasan.so'], ['clang', 'clang++', 'libclang_rt.asan-x86_64.so']].each { cc, cxx, name ->
  def runtime = project.run(cc, "-print-file-name=$name")
  // The test throws a C++ exception first, which the sanitizer must survive.
  project.withEnvironment(CC: cc, CXX: cxx).failingMaven('test', '-Pasan', "-Dasan.runtime=$runtime", '-Dindex=4')
      .says('AddressSanitizer: heap-buffer-overflow', 'calc.c:9')
}
project.maven('test', '-Pasan', "-Dasan.runtime=${project.run('gcc', '-print-file-name=libasan.so')}").says('Tests run: 1')

2.times {
  project.withEnvironment(CFLAGS: '--coverage', CXXFLAGS: '--coverage').maven('test', '-Dstaticlib.buildType=Debug')
  assert project.run('gcovr', '--root', 'src/main/c', '--delete', 'target/staticlib') =~ /calc\.c +9 +7 +77% +14-15/
  // Clears the build tree, and leaves the sources as they are.
  project.write('src/main/c/CMakeLists.txt', project.read('src/main/c/CMakeLists.txt') + '# A comment\n')
}
true
