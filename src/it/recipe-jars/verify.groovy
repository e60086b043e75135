import io.github.staticlib.it.*

def project = new Project(binding.variables)
def assertSigned = { jar ->
  def natives = project.unzip(jar).resolve('META-INF/native/windows-x86_64-mingw')
  ['calc.dll', 'libsum.dll'].each {
    assert project.run('osslsigncode', 'verify', '-CAfile', 'certificate.pem', '-in', natives.resolve(it))
        .contains('Number of verified signatures: 1')
  }
}
assertSigned(project.artifact('.jar'))
project.maven('package')
assertSigned(project.artifact('.jar'))

project.replace('pom.xml', 'target/classes', 'target/test-classes')
project.replace('pom.xml', '</copy>', '</copy>' + project.read('update-jar.xml'))
def repository = new FileRepository(project, 'org.example.jars')
project.maven('deploy', '-Dstaticlib.classifiedJar', '-Dmaven.install.skip', repository.deployOption())
assertSigned(repository.file('calc', '-mingw.jar'))

assert project.folder('maven-user').maven('-q', 'exec:exec').text().strip() == '42'
assert repository.fetched().findAll { it.endsWith('.jar') } == ['calc-1.0-linux-x86_64.jar', 'calc-1.0.jar']
assert project.folder('gradle-user').withEnvironment(GRADLE_USER_HOME: project.scratch().resolve('gradle'), JAVA_HOME: project.javaHome())
    .run(System.getenv('GRADLE'), '--no-daemon', '--offline', '-q', 'run') == '42'
true
