import io.github.staticlib.it.Project

def project = new Project(binding.variables)
def unpacked = project.unpack()
assert unpacked.files('include') == ['demo/acme/version.h', 'demo/demo.h']
assert unpacked.evaluate('demo_limit() + ACME_VERSION', 'demo/demo.h', 'demo/acme/version.h') == '42'

// Two files may want one path only if they are the same.
project.write('src/main/cmake/api/demo/acme/version.h', project.read('vendor/acme/include/version.h'))
project.maven('package')
project.replace('vendor/acme/include/version.h', '2', '3')
project.failingMaven('package').failsWith('api/demo/acme/version.h', 'vendor/acme/include/version.h')

project.delete('vendor')
project.failingMaven('package').failsWith('vendor/acme/include', '<headers>')
return true
