import io.github.staticlib.it.Project
import io.github.staticlib.it.Vendor

def project = new Project(binding.variables)
new Vendor(project).archive('vendor/libvendor.a', ['vendor.o': 'int vendor(void) { return 1; }'])
new Vendor(project).archive('src/main/cmake/libcopied.a', ['copied.o': 'int copied = 1;'])
return true
