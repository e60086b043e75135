import io.github.staticlib.it.*

def project = new Project(binding.variables)
Target.addToolchains(project)
// A chain in which only the JNI library knows where the others are. The last has a JNI_OnLoad for another system.
def vendor = project.folder('src/main/c/vendor')
vendor.write('licence.c', 'int JNI_OnLoad(void) { return -1; } int licence_seats(void) { return 40; }')
vendor.write('engine.c', 'int licence_seats(void); int engine_power(void) { return licence_seats() + 1; }')
vendor.run('cc', '-shared', '-nostdlib', '-fPIC', 'licence.c', '-Wl,-soname,liblicence.so.2', '-o', 'liblicence.so.2')
vendor.run('cc', '-shared', '-nostdlib', '-fPIC', 'engine.c', 'liblicence.so.2', '-Wl,-soname,libengine.so.1',
    '-Wl,--enable-new-dtags,-rpath,/opt/engine/lib', '-o', 'libengine.so.1.4')
true
