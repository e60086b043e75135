import io.github.staticlib.it.Project

// The extension needs Maven 3.9, which the invoker's own build has fetched.
def project = new Project(binding.variables)
project.run('tar', 'xzf', 'maven/apache-maven-3.9.9-bin.tar.gz')
project.write('.mvn/extensions.xml', '''<extensions><extension>
  <groupId>org.apache.maven.extensions</groupId>
  <artifactId>maven-build-cache-extension</artifactId>
  <version>1.2.0</version>
</extension></extensions>''')
def build = { Object... more ->
  project.delete('target')
  project.withEnvironment(MAVEN_OPTS: '-XX:TieredStopAtLevel=1').start(project.path('apache-maven-3.9.9/bin/mvn'),
      '-B', '-ntp', "-Dmaven.repo.local=${project.localRepository()}",
      "-Dmaven.build.cache.location=${project.path('cache')}", 'package', *more).succeeds()
}
def value = { project.unpack().evaluate('demo()', 'demo.h') }

def advice = '<maven.build.cache.enabled>false</maven.build.cache.enabled>'
build().warns(advice)
build('-Dmaven.build.cache.enabled=false').lacks(advice)

project.replace('pom.xml', '<build>', "<properties>$advice</properties><build>")
build().lacks(advice)
project.replace('src/main/cmake/demo.c', '1 +', '40 +')
build('-Dstaticlib.defines.MORE=2')
assert value() == '42'
return true
