import io.github.staticlib.it.*

def project = new Project(binding.variables)
Target.addToolchains(project)
true
