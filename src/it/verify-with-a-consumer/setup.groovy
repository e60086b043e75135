import io.github.staticlib.it.Project
import io.github.staticlib.it.Vendor

def project = new Project(binding.variables)
new Vendor(project).archive('vendor/libchecksum.a', [
    'checksum.o': 'int checksum(const char *text) { return *text; }',
    'version.o' : 'int checksum_version(void) { return 1; }'])
return true
