import io.github.staticlib.it.Project
import io.github.staticlib.it.Run

def project = new Project(binding.variables)
def cached = project.withEnvironment(CCACHE_DIR: project.scratch().resolve('ccache'))
def hitsOfCleanBuild = {
  project.delete('target')
  cached.maven('package', '-Dstaticlib.compilerLauncher=ccache')
  cached.run('ccache', '--print-stats').readLines()
      .findAll { it =~ /^(direct|preprocessed)_cache_hit\s/ }
      .sum { it.split()[1] as int }
}
assert hitsOfCleanBuild() == 0
assert hitsOfCleanBuild() == 2
assert project.unpack().evaluate('demo()', 'demo.h') == '42'

def port = new ServerSocket(0, 1, InetAddress.getByName('127.0.0.1')).withCloseable { it.localPort }
def server = project.start('distccd', '--daemon', '--no-detach', '--log-stderr', '--verbose', '--jobs', 2,
    '--listen', '127.0.0.1', '--allow', '127.0.0.1/32', '--port', port)
try {
  server.awaitOutput('listening on')
  project.withEnvironment(DISTCC_HOSTS: "127.0.0.1:$port", DISTCC_FALLBACK: 0, DISTCC_DIR: project.scratch())
      .maven('package', '-Dstaticlib.compilerLauncher=distcc')
  Run.await('two remote jobs') { server.log().count('COMPILE_OK') == 2 }
} finally {
  server.kill()
}
assert project.unpack().evaluate('demo()', 'demo.h') == '42'

project.failingMaven('package', '-Dstaticlib.compilerLauncher=ccach').failsWith('ccach', '<compilerLauncher>')
return true
