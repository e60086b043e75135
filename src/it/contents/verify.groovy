import io.github.staticlib.contents.Sboms
import io.github.staticlib.host.FileTrees
import io.github.staticlib.it.*

def project = new Project(binding.variables)
def terms = { folder -> FileTrees.files(folder)*.text.findAll { it.startsWith('Terms of') }.collect { it - 'Terms of ' }.sort() }
def versions = [codec: '2.4.1', copied: null, fetched: '3.1', outside: '5', tiny: null, Found: '6.2', Inline: '0.3',
    'Acme SDK': '7.1', 'libnameless.a': null, 'libssl-dev': project.run('dpkg-query', '-W', '-f${Version}', 'libssl-dev')]
def licensed = ['acme', 'codec', 'copied', 'demo', 'fetched', 'found', 'inline', 'outside', 'tiny']

def unpacked = project.unpack('linux-x86_64')
def sbom = unpacked.read('share/demo/sbom.cdx.json')
def components = Sboms.validated(sbom)
assert components.collectEntries { name, each -> [name, each.version] } == versions
assert components.fetched.externalReferences*.url == ['https://git.example.org/fetched.git']
assert components.outside.externalReferences[0].hashes*.value == ['0123456789abcdef0123456789abcdef']
assert components['libnameless.a'].hashes*.value == [project.path('src/main/cmake/libnameless.a').bytes.sha256()]
assert !sbom.contains('secret') && !sbom.contains(project.path('..').toString())
assert project.artifact('-linux-x86_64-cyclonedx.json').text == sbom
assert terms(unpacked.prefix().resolve('share/demo/licenses')) == licensed
assert unpacked.read('share/demo/licenses/libssl-dev/Apache-2.0').contains('Apache License')
assert project.log().count('libnameless.a. Describe them in <sbomComponents>') == 1
assert unpacked.evaluate('demo()', 'demo.h') == '42'

// The jar's library has the C++ runtime too.
def checkJar = {
  def jar = project.unzip(project.artifact('demo-1.0.jar'))
  def listed = Sboms.validated(jar.resolve('META-INF/sbom/demo-linux-x86_64.cdx.json').text).keySet()
  assert listed == versions.keySet() + 'libstdc++'
  assert terms(jar.resolve('META-INF/licenses')) == licensed
  assert Jdks.run(project, project.javaHome(), project.artifact('demo-1.0.jar'), 'org.example.demo.Main') == '42'
}
checkJar()

// No input changes with a licence file.
project.write('src/main/cmake/libs/codec/NOTICE', 'Terms of a notice')
project.delete('src/main/cmake/libs/tiny/LICENSE')
licensed = ['a notice'] + licensed - 'tiny'
project.maven('package', 'staticlib:inspect').says('codec 2.4.1 (project)', 'https://git.example.org/fetched.git v3.1')
assert terms(project.unpack('linux-x86_64').prefix().resolve('share/demo/licenses')) == licensed
checkJar()

// The project links the library itself, and make keeps the compiler's lists of headers.
project.replace('pom.xml', '<goal>package</goal>', '')
project.replace('pom.xml', '<staticRuntime>true</staticRuntime>', '''<generator>Unix Makefiles</generator>
    <defines><KIND>SHARED</KIND><CMAKE_SHARED_LINKER_FLAGS>-static-libstdc++</CMAKE_SHARED_LINKER_FLAGS></defines>''')
project.maven('package')
checkJar()

project.replace('pom.xml', '<path>src/main/cmake/acme<', '<path>src/main/cmake/libs/spare<')
project.failingMaven('package').failsWith('<sbomComponents>', 'libs/spare', 'nothing there is merged')
true
