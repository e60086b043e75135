import io.github.staticlib.it.Project
import io.github.staticlib.it.Vendor
import java.nio.file.Files

def project = new Project(binding.variables)
def sdk = project.folder('src/main/cmake/sdk')
def vendor = new Vendor(sdk)
vendor.object('blob.o', 'int blob(void) { return 1; }')
vendor.archive('libnamed.a', ['named.o': 'int named(void) { return 2; }'])
vendor.archive('oddly-named.a', ['odd.o': 'int odd(void) { return 4; }'])
vendor.archive('libping.a', [
    'ping.o': 'int pong(void); int ping(void) { return pong(); }',
    'back.o': 'int back(void) { return 8; }'])
vendor.archive('libpong.a', ['pong.o': 'int back(void); int pong(void) { return back(); }'])
vendor.archive('more/libfurther.a', ['further.o': 'int further(void) { return 16; }'])
vendor.archive('libunused.a', ['unused.o': 'int unused;'])
vendor.sharedLibrary('libdevice.so', 'libdevice.so', 'int device(void) { return 32; }')
Files.createSymbolicLink(sdk.path('libdriver.so.3'),
    vendor.sharedLibrary('libdriver.so.3.1.0', 'libdriver.so.3', 'int driver(void) { return 64; }').fileName)
return true
