import io.github.staticlib.it.*

def project = new Project(binding.variables)
assert Jdks.run(project, project.javaHome(), project.artifact('.jar'), 'org.example.calc.Calc') == '42'

def lists = 'src/main/c/CMakeLists.txt'
project.write(lists, project.read(lists) + 'target_compile_definitions(calc PUBLIC DATA="${PROJECT_SOURCE_DIR}/data")\n')
assert !project.maven('package').warnings().contains('DATA')
project.maven('package', 'staticlib:package').warns('DATA')

// As modules, in a runtime image, with the library in a jar of its own and in a folder that is also a package's name.
project.write('src/main/java/module-info.java', 'module org.example.calc {}')
project.replace('pom.xml', '<executions>', """<configuration>
  <classifiedJar>true</classifiedJar>
  <jniDirectories><linux-x86_64>natives</linux-x86_64></jniDirectories>
  <jniFileNames><linux-x86_64>calc-x64.so</linux-x86_64></jniFileNames>
</configuration><executions>""")
project.maven('package')
def jdk = project.javaHome()
def jars = "${project.artifact('1.0.jar')}:${project.artifact('x86_64.jar')}"
def main = ['--enable-native-access=org.example.calc', '-m', 'org.example.calc/org.example.calc.Calc']
assert project.run(jdk.resolve('bin/java'), '-p', jars, *main) == '42'
project.run(jdk.resolve('bin/jlink'), '-p', jars, '--add-modules', 'org.example.calc,org.example.calc.natives.linux_x86_64', '--output', 'image')
assert project.run(project.path('image/bin/java'), *main) == '42'
true
