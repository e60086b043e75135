import io.github.staticlib.it.Project
import java.util.zip.CRC32

def project = new Project(binding.variables)
def unpacked = project.unpack()

// OpenSSL was found as archives and is merged; zlib was found as a shared library and is not.
def defined = unpacked.defined().toSet()
assert defined.containsAll(['SSL_new', 'SHA256']) && !defined.contains('crc32')
assert unpacked.files('include') == ['demo.h']

def crc = new CRC32()
crc.update('demo'.sha256().decodeHex())
assert unpacked.evaluate('demo_crc_of_digest()', 'demo.h') == "${(int) crc.value}"

// A public folder of the system's does not ship, and is looked up on the consumer's system.
assert unpacked.evaluate('SHA256_DIGEST_LENGTH', 'sha.h') == '32'

// Where zlib is missing, an optional find_package says so, and the consumer goes on.
assert unpacked.consumer().finds().links()
    .arguments('-DCMAKE_DISABLE_FIND_PACKAGE_ZLIB=ON')
    .cmake('find_package(demo CONFIG)\ntarget_compile_definitions(app PRIVATE FOUND=$<BOOL:${demo_FOUND}>)')
    .printing('FOUND')
    .run() == '0'
return true
