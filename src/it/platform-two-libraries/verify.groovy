import io.github.staticlib.it.*

def project = new Project(binding.variables)
def repository = new FileRepository(project, 'org.example.twolibraries')
def (client, server) = ['client', 'server'].collect { project.unpack(repository.file('messaging', "-$it-linux-x86_64.zip")) }
assert client.defined() == ['client', 'wire']
assert client.files('include') == ['client.h']
assert server.defined() == ['server', 'wire']
assert server.files('include') == ['server.h']
assert client.consumer().prefix(server).finds('client', 'server').links('client::client', 'server::server')
    .printing('client() * 100 + server()', 'client.h', 'server.h').run() == '1112'

// Maven 4 would find the artifacts there too.
project.delete('target')
def user = project.folder('user')
user.maven('package')
assert user.unpack().evaluate('client() * 100 + server()', 'client.h', 'server.h') == '1112'

user.withEnvironment(CC: 'musl-gcc').failingMaven('package')
    .failsWith('messaging:1.0 is a package for linux-x86_64', 'needs linux-x86_64-musl')
true
