import io.github.staticlib.it.Project

def project = new Project(binding.variables)
// Without an index, so that the plugin has to read the symbols from the intermediate code.
project.run('gcc', '-O2', '-fPIC', '-flto', '-c', 'vendor.c')
project.run('ar', 'qcS', 'libvendor.a', 'vendor.o')
return true
