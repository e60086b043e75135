import io.github.staticlib.it.*

def project = new Project(binding.variables)
assert project.log().lacks('ld: warning').count('every member links') == 2
def unpack = { project.unpack(project.artifact("1.0-${it}.zip")) }

def apple = new Target(project, 'macos-ld64').onlyLinking()
['osx-aarch_64': true, 'hidden-osx-aarch_64': false].each { classifier, visible ->
  def unpacked = unpack(classifier)
  assert ('_inflate' in unpacked.defined()) == visible
  ['demo::demo': false, 'demo::demo_whole': true].each { target, whole ->
    def program = apple.consumer(unpacked).links(target).main(Target.MAIN).build()
    assert project.run('llvm-nm', program).contains('_inflateBackEnd') == whole
  }
}
def dylib = Zips.extract(project, project.artifact('1.0.jar')).resolve('META-INF/native/osx-aarch_64/libdemo.dylib')
assert Binaries.exports(dylib) == ['Java_demo_Main_answer']
assert !Binaries.holds(dylib, '_zlibVersion')

// Microsoft's C runtime is not here. A link of every member must lack nothing else, hidden or not.
def lacking = ['windows-x86_64': true, 'hidden-windows-x86_64': false].collect { classifier, visible ->
  def unpacked = unpack(classifier)
  assert ('inflate' in unpacked.defined()) == visible
  project.run('lld-link', '/dll', '/noentry', '/nodefaultlib', '/force:unresolved', '/errorlimit:0', '/out:target/all.dll',
      "/wholearchive:${unpacked.library()}").findAll(/(?<=undefined symbol: ).*/).toSet()
}
assert 'memcpy' in lacking[0] && !lacking[0].any { it =~ /jpeg_|BZ2_|inflate/ }
assert lacking[1] == lacking[0]
