import io.github.staticlib.it.*

def project = new Project(binding.variables)
if (project.run(pluginCMake ?: 'cmake', '--version').contains('version 3.')) {
  project.maven('verify')
} else {
  def remedy = project.failingMaven('verify').failsWith('CMake 4').error().find('<defines>.*</defines>')
  project.replace('pom.xml', '<executions>', "<configuration>$remedy</configuration><executions>")
  project.maven('verify')
}
assert project.unpack().evaluate('demo()', 'demo.h') == '42'
