import io.github.staticlib.it.Project

def project = new Project(binding.variables)
def daemon = ProcessHandle.of(project.read('daemon.pid') as long)
try {
  assert daemon.present, 'The build must neither wait for a daemon nor end it.'
  project.log().says('Latin-1 <caf', 'Shift JIS <', 'on standard error', 'no line end no line end')
  assert project.log().text() =~ /UTF-8 <caf[é?]>/
  assert project.unpack().consumer().main('extern int demo; int main(void) { return demo - 42; }').run() == ''
} finally {
  daemon.ifPresent { it.destroyForcibly() }
}
return true
