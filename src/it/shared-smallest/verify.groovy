import io.github.staticlib.it.*

def jdk = Jdks.of(25)
def project = new Project(binding.variables).withEnvironment(JAVA_HOME: jdk)
assert !project.maven('package').warnings().contains('calc_add')
assert Jdks.run(project, jdk, project.artifact('.jar'), 'org.example.calc.Calc') == '42'

project.replace('src/main/c/calc.c', 'calc_add', 'calc_sum')
project.maven('package').warns('calc_add, used by org.example.calc.Calc')
true
