import io.github.staticlib.it.Project
import java.nio.file.Files
import java.nio.file.Path

def project = new Project(binding.variables)
['linked.h'  : '../elsewhere/real.h',
 'folder'    : '../elsewhere',
 'dangling.h': 'nowhere.h',
 'itself.h'  : 'itself.h',
 'demo/loop' : '..'].each { link, target ->
  Files.createSymbolicLink(project.path("src/main/cmake/include/$link"), Path.of(target))
}
return true
