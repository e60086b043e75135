import io.github.staticlib.it.Project
import io.github.staticlib.it.Run

def project = new Project(binding.variables)
def digests = { project.artifacts().collectEntries { [it.fileName.toString(), it.bytes.sha256()] } }
def expected = digests()

def killed = { String moment, Map environment = [:], Closure reached ->
  project.delete('target')
  def maven = project.withEnvironment(environment).startMaven('package')
  Run.await(moment) { !maven.process().alive || reached(maven.log().text()) }
  maven.kill()
  // Whatever carries the name of an artifact is whole.
  digests().subMap(expected.keySet()).each { name, digest -> assert digest == expected[name], moment }

  project.maven('package')
  assert [(moment): digests()] == [(moment): expected]
}

killed('while CMake tries the compiler') { it.contains('Detecting C compiler ABI info') }
killed('while CMake writes the build files') { it.contains('Configuring done') }
killed('while a source is half generated', [STALL: 1]) { it.contains('Half written') }
killed('in the merge') { it.contains('Merging') }
killed('in the zip') { !project.artifacts().empty }

assert project.unpack().consumer()
    .main('extern int demo, first_half, second_half; int main(void) { return demo + first_half + second_half - 42; }')
    .run() == ''
return true
