import io.github.staticlib.it.Project

def project = new Project(binding.variables)
def unpacked = project.unpack()

assert project.path('native').toFile().list().sort() == ['CMakeLists.txt', 'CMakePresets.json', 'settings.c']
assert unpacked.library().endsWith('libcore.a')
// The library goes into a shared one too, which takes position-independent code.
assert unpacked.consumer().links('Acme::core')
    .main('#include <stdio.h>\nextern const char *settings;\nint main(void) { puts(settings); }')
    .file('plugin.c', 'extern const char *settings; const char *plugin(void) { return settings; }')
    .cmake('add_library(plugin SHARED plugin.c)\ntarget_link_libraries(plugin PRIVATE Acme::core)')
    .run() == 'before after-acme inherited pom preset-environment pom-environment MinSizeRel'

project.failingMaven('package', '-Dstaticlib.generator=Nonesuch').failsWith('Nonesuch', '<generator>')
project.replace('pom.xml', '>tuned<', '>tuna<')
project.failingMaven('package').failsWith('tuna', '<preset>')
return true
