import io.github.staticlib.it.*

def project = new Project(binding.variables)
assert project.path('target/classes/demo/Main$Inner.class').toFile().bytes[7] == 69
assert Jdks.run(project, Jdks.of(25), project.artifact('.jar'), 'demo.Main') == '42'
