import io.github.staticlib.it.*

def project = new Project(binding.variables)
def jar = project.artifact('.jar')
def jna = project.localRepository().resolve('net/java/dev/jna/jna/5.17.0/jna-5.17.0.jar')
def main = 'org.example.calc.Calc'
assert project.run(project.javaHome().resolve('bin/java'), '--enable-native-access=ALL-UNNAMED', '-cp', "$jar:$jna", main) == '42'
assert project.run(System.getenv('ARM64_JAVA'), '-cp', "$jar:$jna", main) == '42'
assert project.run(System.getenv('WINDOWS_JAVA'), '-cp', "Z:$jar;Z:$jna", main) == '42'

def libraries = io.github.staticlib.host.FileTrees.files(Zips.extract(project, jar).resolve('META-INF/native'))
assert libraries.size() == 6
libraries.each { assert Binaries.exports(it) == ['calc_add', 'calc_offset', 'calc_part', 'data', 'units_per_inch'] : it }
true
