import io.github.staticlib.it.Project
import io.github.staticlib.it.Vendor

def project = new Project(binding.variables)
def vendor = new Vendor(project)
// Every member is called util.o, so extracting by name would lose all but one.
vendor.archive('vendor/acme/lib/libacme.a', [
    'read/util.o' : 'int acme_read(void) { return 1; }',
    'write/util.o': 'int acme_write(void) { return 10; }'])
vendor.archive('vendor/libtables.a', ['util.o': 'int table(void) { return 100; }'])
vendor.archive('vendor/codecs/liba.a', ['util.o': 'int codec_a(void) { return 1000; }'])
vendor.archive('vendor/codecs/libb.a', ['util.o': 'int codec_b(void) { return 10000; }'])
vendor.archive('vendor/logger/liblogger.a', ['util.o': 'int logged(int value) { return value; }'])

project.write('LICENSE', 'Terms of the project')
project.write('vendor/acme/COPYING.txt', 'Terms of acme')
project.write('vendor/logger/LICENSE', 'Terms of what is not merged')
return true
