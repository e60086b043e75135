import io.github.staticlib.it.Project

def project = new Project(binding.variables)
assert project.unpack().evaluate('demo()', 'demo.h') == '41'

project.maven('package', '-Dstaticlib.targets=constants')
assert project.unpack().evaluate('ANSWER') == '42'
