import io.github.staticlib.it.*

def project = new Project(binding.variables)
def repository = new FileRepository(project, 'org.example.repository')
def deploy = ['deploy', '-Dmaven.install.skip=true', repository.deployOption()]
project.maven(*deploy)
project.replace('base/pom.xml', '\n  <version>1.0<', '\n  <version>1.1<')
project.replace('base/src/main/c/base.c', 'return 1;', 'return 2;')
project.maven('-pl', 'base', *deploy)
['pom.xml', 'base', 'middle', 'ordinary', 'target'].each { project.delete(it) }

def users = project.folder('users')
users.maven('package')
assert repository.fetched().findAll { it =~ /\.(zip|a)$/ } ==
    ['base-1.0-linux-x86_64.zip', 'base-1.1-linux-x86_64.zip', 'middle-1.0-linux-x86_64.zip']

def middle = project.unpack(repository.file('middle', '-linux-x86_64.zip'))
def base = project.unpack(repository.file('base', '-1.0-linux-x86_64.zip'))
for (name in ['transitive', 'explicit']) {
  def app = users.folder(name).unpack()
  assert app.defined() == ['app']
  assert app.consumer().prefix(middle).prefix(base).printing('app()', 'app.h').run() == '111'
}

// Without Maven, CMake fetches both packages. It needs a newer CMake than the oldest consumer's.
def plain = project.folder('without-maven').withEnvironment(STATICLIB_CACHE: project.path('cache'))
Target.addFetchModule(plain)
plain.run('cmake', '-S.', '-Bbuild', "-DREPOSITORY=${project.path('repository').toUri()}")
plain.run('cmake', '--build', 'build')
assert plain.run(plain.path('build/app')) == '11'
plain.run('cmake', '-DPACKAGES=org.example.repository:middle:1.0;org.example.repository:base:1.1',
    '-DREPOSITORIES=../repository', '-DPREFIX=deps', '-P', 'StaticlibFetch.cmake')
def flags = plain.withEnvironment(PKG_CONFIG_PATH: 'deps/lib/pkgconfig').run('pkg-config', '--cflags', '--libs', 'middle')
plain.run('cc', 'main.c', '-o', 'app', *flags.split())
assert plain.run(plain.path('app')) == '12'

users.withEnvironment(CC: 'musl-gcc').failingMaven('package', '-pl', 'transitive')
    .failsWith('org.example.repository:middle:1.0 has no package with the classifier linux-x86_64-musl')

// A repository that fails may well have a Debug package.
def server = com.sun.net.httpserver.HttpServer.create(new InetSocketAddress(InetAddress.loopbackAddress, 0), 0)
server.createContext('/') { it.sendResponseHeaders(500, -1); it.close() }
server.start()
def pom = users.read('pom.xml')
try {
  users.replace('pom.xml', '</repositories>',
      "<repository><id>failing</id><url>http://localhost:${server.address.port}</url></repository></repositories>")
  users.failingMaven('package', '-pl', 'mediated', '-Dstaticlib.buildType=Debug').failsWith('linux-x86_64-debug', '500')
} finally {
  server.stop(0)
  users.write('pom.xml', pom)
}

project.delete('repository')
users.delete('mediated/target')
// There are no Debug packages, so the Release ones serve.
users.maven('package', '--offline', '-pl', 'mediated', '-Dstaticlib.buildType=Debug').warns('because Maven is offline')
assert users.folder('mediated').unpack().evaluate('app()', 'app.h') == '112'
