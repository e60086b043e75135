import io.github.staticlib.it.*
import java.nio.file.Files

def project = new Project(binding.variables)
project.log().warns('Port.countOnWindows()', 'linux-x86_64')
def jar = project.artifact('.jar')
assert Jdks.run(project, project.javaHome(), jar, 'org.example.serial.Port') == '42'

// The project's own build is the judge.
def own = project.scratch().resolve('own')
def include = project.javaHome().resolve('include')
project.run('cmake', '-S', '.', '-B', own, '-DCMAKE_BUILD_TYPE=Release', "-DJAVA_INCLUDE_PATH=$include",
    "-DJAVA_INCLUDE_PATH2=$include/linux", "-DJAVA_AWT_INCLUDE_PATH=$include", '-DJAVA_AWT_LIBRARY=none', '-DJAVA_JVM_LIBRARY=none')
project.run('cmake', '--build', own)
def shipped = Zips.extract(project, jar).resolve('natives/linux_64/libserial-jni.so')
assert Files.mismatch(shipped, own.resolve('libserial-jni.so')) == -1

// One release from two machines. The second platform also has a stale, precompiled library.
def release = ['package', '-Dstaticlib.buildType=RelWithDebInfo', '-Dstaticlib.strip']
project.write('src/main/resources/natives/linux_arm64/libserial-jni.so', 'precompiled')
def arm = project.copy('arm')
arm.maven(*release, "-Dstaticlib.toolchainFile=toolchains/aarch64-linux.cmake")
arm.artifacts().each { Files.copy(it, project.folder('collected').path("$it.fileName")) }
project.maven(*release, 'staticlib:package', 'staticlib:collect', 'install:install', '-Dstaticlib.linkWhole',
    '-Dstaticlib.requiredPlatforms=linux-x86_64').warns('<linkWhole> does not apply')

def installed = project.localRepository().resolve('org/example/serial/serial/1.0')
def content = Zips.extract(project, installed.resolve('serial-1.0.jar'))
['linux-x86_64': 'linux_64', 'linux-aarch_64': 'linux_arm64'].each { platform, folder ->
  def library = content.resolve("natives/$folder/libserial-jni.so")
  def symbols = Zips.extract(project, installed.resolve("serial-1.0-$platform-symbols.zip")).resolve('libserial-jni.so.debug')
  def buildId = { (project.run('llvm-readobj', '--notes', it) =~ /Build ID: (\w+)/)[0][1] }
  assert buildId(library) == buildId(symbols)
  assert !Binaries.holds(library, 'serial_lines') && !Binaries.holds(library, '.debug_info')
  def address = (project.run('llvm-nm', '-D', library) =~ /(\w+) T Java_/)[0][1]
  assert project.run('llvm-addr2line', '-e', symbols, address).contains('port.c:')
}
assert Jdks.run(project, project.javaHome(), installed.resolve('serial-1.0.jar'), 'org.example.serial.Port') == '42'
// The static library hides what the version script hides.
def defined = project.run('nm', project.unpack('linux-x86_64').library())
assert defined.contains('T serial_version') && defined.contains('_serial_lines') && !defined.contains('T serial_lines')

// Symbols of another build would mislead.
Files.copy(project.artifact('linux-x86_64-symbols.zip'), project.path('collected/serial-1.0-linux-aarch_64-symbols.zip'),
    java.nio.file.StandardCopyOption.REPLACE_EXISTING)
project.failingMaven('staticlib:collect').failsWith('linux-aarch_64-symbols.zip', 'none of the collected')
true
