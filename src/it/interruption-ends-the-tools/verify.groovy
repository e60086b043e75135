import io.github.staticlib.it.Project
import io.github.staticlib.it.Run

def project = new Project(binding.variables)
def whileStalled = { List options, Closure action ->
  project.write('stall.pid', '')
  // The line arrives while the tool still runs, so output is live.
  def maven = project.startMaven('package', *options).awaitOutput('Stalling now')
  def tools = project.read('stall.pid').split().collect { ProcessHandle.of(it as long) }.findResults { it.orElse(null) }
  try {
    action(maven)
    // A process that has ended has no command, even before its parent has collected it.
    Run.await('the end of the tools') { tools.every { !it.alive || it.info().command().empty } }
  } finally {
    tools*.destroyForcibly()
  }
}

whileStalled([]) { maven ->
  maven.process().destroy()
  maven.fails()
}
whileStalled(['-Dstaticlib.timeout=10']) { maven -> maven.fails().failsWith('10 s', '<timeout>') }

project.delete('stall.pid')
project.maven('package')
assert project.unpack().consumer().main('extern int demo; int main(void) { return demo - 42; }').run() == ''
