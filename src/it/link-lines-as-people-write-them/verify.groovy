import io.github.staticlib.it.Project

def project = new Project(binding.variables)
def unpacked = project.unpack()

assert unpacked.defined() == ['back', 'blob', 'demo', 'further', 'inner', 'named', 'odd', 'ping', 'pong']
assert unpacked.files('lib').containsAll(['libdevice.so', 'libdriver.so.3'])
assert unpacked.evaluate('demo(27e9)', 'demo.h') == '3127'

project.write('main.c', '#include <demo.h>\nint main(void) { return demo(27e9) != 3127; }\n')
project.delete('src')
assert project.run(unpacked.buildWithPkgConfig(project.path('main.c'))) == ''
