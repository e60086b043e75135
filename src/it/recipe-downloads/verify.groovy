import io.github.staticlib.it.*

def project = new Project(binding.variables)
project.log().says('Ran smoke.c').lacks('[WARNING]')
def unpacked = project.unpack()
assert unpacked.defined().containsAll('calc', 'ones', 'tens')
assert unpacked.files('include') == ['calc.h', 'tens.h']
assert unpacked.read('share/calc/sbom.cdx.json').with { contains('"name": "ones"') && contains('"name": "tens"') }
true
