import io.github.staticlib.it.Project

def project = new Project(binding.variables)
def unpacked = project.unpack()

project.log().warns('dangling.h', 'itself.h', 'demo/loop')
assert unpacked.files('include') ==
    ['declared.h', 'declared_types.h', 'demo/Core', 'demo/limits.inl', 'folder/real.h', 'linked.h', 'plain.h']
assert unpacked.evaluate('declared() + LIMIT + demo() + LINKED', 'declared.h', 'demo/Core', 'plain.h', 'linked.h') == '1111'

project.write('src/main/cmake/include/plain.h', 'long demo(long);\n')
project.failingMaven('package').failsWith('include/plain.h', 'plain/plain.h')
return true
