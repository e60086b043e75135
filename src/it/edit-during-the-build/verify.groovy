import io.github.staticlib.it.Project

def project = new Project(binding.variables)
assert project.unpack().defined() == ['before_the_edit']

project.maven('package')
assert project.unpack().defined() == ['after_the_edit']

project.maven('package').lacks('Building C object')
return true
