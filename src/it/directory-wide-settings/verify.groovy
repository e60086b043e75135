import io.github.staticlib.it.Project

def project = new Project(binding.variables)
def unpacked = project.unpack()
assert unpacked.files('include') == ['demo.h', 'demo.hpp', 'detail/inlines.ipp', 'extra.h', 'types.h']
assert project.compareWithOwnInstall(unpacked).faults() == []
assert unpacked.evaluate('(count) demo() + OFFSET + ten() + HUNDRED', 'demo.h', 'types.h', 'extra.h') == '112'

project.replace('pom.xml', '<executions>', '<configuration><target>demo</target></configuration><executions>')
assert project.maven('package').warns('<target> is not a parameter', '<targets>')
