import io.github.staticlib.it.Project

def vendor = new Project(binding.variables).folder('src/main/c/vendor')
vendor.write('licence.c', 'int licence_seats(void) { return 40; }')
vendor.write('engine.c', 'int licence_seats(void); int engine_power(void) { return licence_seats() + 1; }')
vendor.run('cc', '-shared', '-fPIC', 'licence.c', '-Wl,-soname,liblicence.so.2', '-o', 'liblicence.so.2')
vendor.run('cc', '-shared', '-fPIC', 'engine.c', 'liblicence.so.2', '-Wl,-soname,libengine.so.1', '-o', 'libengine.so.1.4')
true
