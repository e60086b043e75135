import io.github.staticlib.it.*

def project = new Project(binding.variables)
assert project.folder('top').artifacts().isEmpty()
assert Jdks.run(project, project.javaHome(), project.path('binding/target/classes'), 'demo.Main') == '111'
project.log().warns('gets org.example.reactor:base more than once', 'embedded in org.example.reactor:bundle', 'as a separate package')
assert project.log().count('more than once') == 1
project.log().says('100% tests passed')
// Several modules ask for base at once.
assert project.log().count('@ base >>>') == 1

// A change at the bottom reaches the top.
project.replace('base/src/main/c/base.c', 'return 1;', 'return 2;')
project.maven('package', '-T2', '-pl', '!twice,!tested').lacks('earlier build', '>>>')
assert Jdks.run(project, project.javaHome(), project.folder('binding').artifact('.jar'), 'demo.Main') == '112'

def (top, middle, base, bundle) = ['top', 'middle', 'base', 'bundle'].collect { project.folder(it).unpack() }
assert top.defined() == ['top']
assert top.files('include') == ['top.h']
assert top.consumer().prefix(middle).prefix(base).printing('top()', 'top.h').run() == '112'
top.consumer().prefix(middle).fails().says('org.example.reactor:base:1.0')

assert bundle.defined() == ['base', 'bundle', 'middle']
assert bundle.evaluate('bundle() + middle() + base()', 'bundle.h') == '1026'
