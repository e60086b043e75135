import io.github.staticlib.it.*

def project = new Project(binding.variables)
def (older, newer) = ['older', 'newer'].collect { project.folder(it).unpack() }
def program = older.consumer().prefix(newer).project(project.path('consumer')).build()
for (each in [program, program.resolveSibling('whole')]) {
  assert project.run(each).readLines() == [
    'v1 3 3 101 10 1000, our new, refusal, error of v1',
    'v2 4 4 201 20 2000, our new, refusal, error of v2',
    '11',
  ]
}
true
