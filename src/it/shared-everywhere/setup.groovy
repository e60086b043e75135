import io.github.staticlib.host.FileTrees
import io.github.staticlib.it.*

def project = new Project(binding.variables)
def sources = basedir.toPath().resolve('../../../src/it/shared-jna').normalize()
FileTrees.files(sources.resolve('src')).each { project.write(sources.relativize(it).toString(), it.text) }
true
