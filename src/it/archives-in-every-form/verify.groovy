import io.github.staticlib.it.Project
import io.github.staticlib.it.Vendor

def project = new Project(binding.variables)
def unpacked = project.unpack()

project.log().warns('README', 'outer.a')
assert unpacked.members().toSet().size() == 8
assert unpacked.evaluate('demo()', 'demo.h') == '127'
assert unpacked.consumer().links('demo::demo_whole').printing('demo()', 'demo.h').run() == '127'

// The thin archive itself does not change, and its member does.
new Vendor(project).object('vendor/parts/thin.o', 'int thin(void) { return 0; }')
project.maven('package')
assert project.unpack().evaluate('demo()', 'demo.h') == '126'

project.delete('vendor/parts/thin.o')
project.failingMaven('package').failsWith('thin.a', 'parts/thin.o')
return true
