import io.github.staticlib.it.Project
import io.github.staticlib.it.Vendor

def project = new Project(binding.variables)
def vendor = new Vendor(project)
def evaluate = { expression -> project.unpack().consumer().cxx().printing(expression, 'demo.h').run() }

// Weak, common, inline and unique definitions are no duplicates, and the strong one comes first.
assert project.log().warnings() == ''
assert evaluate('demo::pins()') == '41'

vendor.archive('vendor/librival.a', ['rival.o': 'namespace demo { int ticket() { return -1; } } int rival = 7;'], '-xc++')
def rival = '-Dstaticlib.archives=vendor/librival.a'
project.failingMaven('package', rival).failsWith(
    'demo::ticket()', 'libfallback.a(fallback.cpp.o)', 'demo > fallback', 'librival.a(rival.o)', '<archives>',
    '<excludes>', '<duplicateSymbols>')
project.maven('package', rival, '-Dstaticlib.duplicateSymbols=warn').warns('demo::ticket()', 'librival.a')
assert evaluate('demo::ticket()') == '1'
assert project.unpack().consumer().cxx().links('demo::demo_whole').printing('demo::ticket()', 'demo.h').run() == '1'
// This program needs both members, so its linker meets both definitions.
def both = project.write('both.c', 'extern int rival; int _ZN4demo6ticketEv(void);\n' +
    'int main(void) { return rival + _ZN4demo6ticketEv() - 8; }\n')
assert project.run(project.unpack().buildWithPkgConfig(both)) == ''

// A long list is summed up by pair of inputs.
[old: 1, new: 2].each { name, version ->
  vendor.archive("vendor/many/lib${name}.a", ['values.o': (1..500).collect { "int value_$it = $version;" }.join('\n')])
}
def many = project.failingMaven('package', '-Dstaticlib.archives=vendor/many/*.a').failsWith('500', 'libold.a', 'libnew.a')
assert many.error().readLines().size() < 50

vendor.archive('vendor/hooks/lib1.a', ['default.o': '__attribute__((weak)) int hook(void) { return 0; }'])
vendor.archive('vendor/hooks/lib2.a', ['override.o': 'int hook(void) { return 1; }'])
project.maven('package', '-Dstaticlib.archives=vendor/hooks/*.a').warns('hook', 'lib1.a(default.o)', 'lib2.a(override.o)')
return true
