import io.github.staticlib.it.*

def project = new Project(binding.variables)
def errorOf = { module -> new BuildLog(project.log().error().split('Failed to execute goal').find { it.contains("project $module:") }) }

errorOf('forgotten').says('demo.Main.left_out(java.lang.String)', 'Java_demo_Main_left_1out').lacks('Main.answer')
errorOf('without-pic').says('libancient.a', 'old.o', '-fPIC')
errorOf('unresolved').says('helper, needed by', 'glue.c', '<archives>')
project.log().failsWith('does not link')

project.log().warns('demo.Main.answer()', 'JNI_OnLoad')
def jar = project.folder('registered').artifact('.jar')
assert Jdks.run(project, project.javaHome(), jar, 'demo.Main') == '42'
