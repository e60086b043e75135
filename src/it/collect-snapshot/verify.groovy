import io.github.staticlib.it.*
import java.nio.file.Files

def project = new Project(binding.variables)
def repository = new FileRepository(project, 'org.example.snapshot')
def collected = project.folder('collected')
def buildWith = { compiler ->
  project.delete('target')
  project.withEnvironment(CC: compiler).maven('package', '-Pbuild')
  project.artifacts().findAll { it =~ /(\.(zip|a|jar)|-cyclonedx\.json)$/ }.each { collected.path("$it.fileName").toFile().bytes = it.toFile().bytes }
  project.delete('target')
}
def publish = { project.maven('deploy', '-Ppublish', '-Dmaven.install.skip=true', repository.deployOption()) }

['cc', 'musl-gcc'].each(buildWith)
publish()
project.replace('src/main/c/demo.c', '41', '42')
buildWith('cc')
publish()

def names = collected.path('').toFile().list() as List
assert names.size() == 12
def user = project.folder('user')
user.replace('pom.xml', '<!-- Filled by verify.groovy -->', names.collect {
  def (_, classifier, type) = (it =~ /SNAPSHOT-(.*)\.(\w+)/)[0]
  """<artifactItem><groupId>org.example.snapshot</groupId><artifactId>demo</artifactId><version>2.0-SNAPSHOT</version>
     <classifier>$classifier</classifier><type>$type</type><destFileName>$it</destFileName></artifactItem>"""
}.join())
// Maven 4 would find the artifacts there too.
project.delete('target')
repository.forget()
user.maven('package')

names.each { assert Files.mismatch(user.path("target/dependency/$it"), collected.path(it)) == -1 }
assert user.unpack().evaluate('demo()', 'demo.h') == '42'

// A POM that pins the first deployment gets that one's package, not the latest.
def first = (repository.file('demo', '-1.pom').fileName =~ /demo-(.*)\.pom/)[0][1]
user.write('pom.xml', user.read('pom.xml').replaceFirst('2\\.0-SNAPSHOT', first))
user.maven('package')
assert user.unpack().evaluate('demo()', 'demo.h') == '41'
