import io.github.staticlib.it.*

def project = new Project(binding.variables)
project.log().says('Tests run: 1, Failures: 0, Errors: 0')
def jars = ['older/target/older-1.0.jar', 'newer/target/newer-1.0.jar', 'newer/target/newer-1.0-linux-x86_64.jar']
    .collect { project.path(it) }
def java = project.javaHome().resolve('bin/java')
def both = { Project where, List classPath ->
  where.start(java, '--enable-native-access=ALL-UNNAMED', '-cp', classPath.join(File.pathSeparator), 'Both.java')
}

def expected = ['version 1, call 1', 'version 2, call 1', 'version 1, call 2']
assert both(project, jars).succeeds().text().readLines() == expected

// Nor does a third version that the whole process sees take over.
project.run('c++', '-shared', '-fPIC', '-DVERSION=3', 'codec/codec.cpp', '-o', 'libcodec.so')
def preloading = project.withEnvironment(LD_PRELOAD: project.path('libcodec.so'))
assert both(preloading, jars).succeeds().text().readLines() == expected

both(project, jars.take(2)).fails().says('META-INF/native/linux-x86_64/libnewer.so', 'Add the jar for linux-x86_64')

def older = Zips.extract(project, jars[0]).resolve('META-INF/native/linux-x86_64/libolder.so')
def newer = Zips.extract(project, jars[2]).resolve('META-INF/native/linux-x86_64/libnewer.so')
assert Binaries.exports(older) == ['Java_older_Codec_describe']
assert Binaries.exports(newer) == ['Java_newer_Codec_describe']
assert 'libstdc++.so.6' in Binaries.needs(older)
assert !Binaries.needs(newer).any { it =~ /stdc|gcc/ }
assert Binaries.holds(older, '.symtab')
assert !Binaries.holds(newer, '.symtab')
