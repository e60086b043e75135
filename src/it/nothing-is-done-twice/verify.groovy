import io.github.staticlib.it.Project
import java.nio.file.Files

def project = new Project(binding.variables)
// Six goals ran, and each needs the steps before it.
['configure', 'build', 'merge', 'layout', 'package artifact'].each {
  assert project.log().count("Step $it took") == 1
}

def stamps = { project.artifacts().collectEntries { [it, Files.readAttributes(it, 'lastModifiedTime,fileKey')] } }
def before = stamps()
assert before.size() == 5
project.maven('package').says('libdemo.a is up to date').lacks('Building C object', 'afresh')
assert stamps() == before

// A deleted or damaged artifact comes back, and the others stay.
def zip = project.artifact('-cmake.zip')
zip.text = 'damaged'
Files.delete(project.artifact('.a'))
project.maven('package').lacks('Building C object', 'Merging')
assert Files.exists(project.unzip(zip).resolve('lib/cmake/demo/demoConfig.cmake'))
assert stamps().count { file, stamp -> before[file] == stamp } == 3

project.replace('src/main/cmake/other.c', '1', '2')
assert project.maven('package').count('Building C object') == 1
assert stamps()[project.artifact('-headers.zip')] == before[project.artifact('-headers.zip')]
assert project.unpack().evaluate('demo()', 'demo.h') == '2'

// A large library is attached by a hard link, which is no change. Damage through it is one.
project.write('src/main/cmake/other.c', project.read('src/main/cmake/other.c') + '\nchar large[40 << 20] = {1};\n')
project.maven('package')
assert Files.getAttribute(project.artifact('.a'), 'unix:nlink') == 2
before = stamps()
project.maven('package').says('libdemo.a is up to date')
assert stamps() == before
project.artifact('.a').text = 'damaged'
project.maven('package').says('Merging')
assert Files.size(project.artifact('.a')) > 40 << 20
assert project.unpack().evaluate('demo()', 'demo.h') == '2'

project.delete('target')
project.maven('verify', '-Dstaticlib.skip')
assert !Files.exists(project.path('target'))

project.maven('staticlib:help', '-Ddetail', '-Dgoal=package').says('sourceDirectory', 'duplicateSymbols')
return true
