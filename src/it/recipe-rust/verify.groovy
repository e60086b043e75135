import io.github.staticlib.it.*

def project = new Project(binding.variables)
def answer = { Jdks.run(project, project.javaHome(), project.artifact('.jar'), 'org.example.calc.Calc') }
project.log().says('Ran smoke.c').lacks('[WARNING]')
assert answer() == '4'
def symbols = project.run('readelf', '-Ws', project.unpack().library()).readLines()*.trim()*.split(' +')
def visible = symbols.findAll { it.size() == 8 && it[4] in ['GLOBAL', 'WEAK'] && it[6] != 'UND' }.collect { it[7] }
assert visible.findAll { !(it =~ /sl\p{XDigit}{8}_/) }.sort() == ['Java_org_example_calc_Calc_distinct', 'calc_distinct']

project.replace('src/main/rust/src/lib.rs', 'as c_int', 'as c_int + 1')
project.maven('package')
assert answer() == '5'
true
