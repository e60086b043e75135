import io.github.staticlib.it.*

def project = new Project(binding.variables)
project.log().warns('own versions of functions of the C or C++ library', 'ffs, in').lacks('Epoll.create', 'executable stack')

def natives = project.folder('natives').artifact('-linux-x86_64.jar')
def library = Zips.extract(project, natives).resolve('lib/amd64/libnatives.so')
def headers = project.run('llvm-readelf', '--dynamic', '--program-headers', library)
assert headers =~ /NOW NODELETE/ && headers =~ /LOAD.* 0x4000\n/ && headers =~ /GNU_STACK.* RW  /
assert !Binaries.needs(library).any { it =~ /stdc|gcc/ }
assert Binaries.exports(library) == ['Java_demo_Main_answer']

// No module requires the classified jar, and the loader's module was not told its folder.
def path = "${project.folder('api').artifact('.jar')}:$natives"
def java = project.javaHome().resolve('bin/java')
assert project.run(java, '--enable-native-access=demo.api', '-p', path, '-m', 'demo.api/demo.Main') == '42'
assert project.run(java, '-p', path, '--list-modules').contains('org.example.modules.natives.natives.linux_x86_64')

project.replace('api/src/main/java/demo/Main.java', 'static native', 'static native void forgotten();\n  static native')
project.failingMaven('process-classes').failsWith('demo.Main.forgotten() of org.example.modules:api').lacks('Epoll.create')
true
