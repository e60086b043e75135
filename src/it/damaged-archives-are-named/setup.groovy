import io.github.staticlib.it.Project

def project = new Project(binding.variables)
project.write('libvendor.a', "version https://git-lfs.github.com/spec/v1\noid sha256:${'5' * 64}\nsize 2048\n")
return true
