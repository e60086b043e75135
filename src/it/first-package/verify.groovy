import io.github.staticlib.it.Project

def project = new Project(binding.variables)
def unpacked = project.unpack()
println 'The package holds:'
unpacked.files().each { println "  $it" }
assert unpacked.files('include') == ['demo.h']

def output = unpacked.consumer().project(project.path('consumer')).run()
println "Its CMake consumer prints: $output"
assert output == 'From (1, 1) to (4, 5) is 5'
