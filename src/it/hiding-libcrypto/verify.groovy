import io.github.staticlib.it.*
import java.nio.file.Files

def project = new Project(binding.variables)
project.log().says('every member links', 'Visible: 3 symbols', 'vault_knows', 'Hidden behind')
def hidden = project.unpack('1.0-linux-x86_64')
def plain = project.unpack('plain-linux-x86_64')
def prefix = hidden.manifest().hiddenPrefix
assert hidden.defined().findAll { !it.startsWith(prefix) } == ['vault_checksum', 'vault_knows', 'vault_register']

assert hidden.consumer().project(project.path('consumer')).run() == 'vault: 10, app: 01'
assert plain.consumer().project(project.path('consumer')).run() == 'vault: 11, app: 11'

// One call needs little of libcrypto, and the other much.
['vault_checksum("abc")': '186', 'vault_knows("SHA256")': '1'].each { call, expected ->
  def (with, without) = [hidden, plain].collect { it.consumer().printing(call, 'vault.h').build() }
  assert project.run(with) == expected
  println "$call: ${Files.size(with)} bytes with hiding, ${Files.size(without)} without"
  assert Files.size(with) <= Files.size(without) * 1.05
}

def elsewhere = project.copy('another folder')
elsewhere.maven('staticlib:package@hidden')
assert Files.mismatch(elsewhere.artifact('.zip'), project.artifact('1.0-linux-x86_64.zip')) == -1

elsewhere.failingMaven('staticlib:merge', '-Dstaticlib.exports=vault_*,valut_knows').failsWith('valut_knows', 'vault_knows')
elsewhere.delete('target')
elsewhere.withEnvironment(CFLAGS: '-flto').failingMaven('staticlib:merge@hidden').failsWith('registry.c', 'link-time')
true
