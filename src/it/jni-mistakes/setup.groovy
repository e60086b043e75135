import io.github.staticlib.it.Project

def vendor = new Project(binding.variables).folder('without-pic/src/main/c')
vendor.write('old.c', 'int total; int *helper_total(void) { return &total; } int helper(void) { return total; }')
vendor.run('cc', '-fno-pic', '-c', 'old.c')
vendor.run('ar', 'qcs', 'libancient.a', 'old.o')
true
