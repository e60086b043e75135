import io.github.staticlib.it.*

def project = new Project(binding.variables)
assert project.log().count('Skipped, because this parent or aggregator has no CMake project') == 1
assert project.folder('child').unpack().evaluate('ANSWER') == '1427'

project.replace('pom.xml', '>native<', '>nativ<')
project.failingMaven('package').failsWith('<sourceDirectory>', 'does not exist')
true
