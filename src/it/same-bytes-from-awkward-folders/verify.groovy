import io.github.staticlib.it.Project
import java.nio.file.Files
import java.nio.file.attribute.PosixFilePermissions

def project = new Project(binding.variables)
def digests = { built -> built.artifacts().collectEntries { [it.fileName.toString(), it.bytes.sha256()] } }
assert digests(project).size() == 6

def other = project.copy("Zo\u00eb's c++ (v2) & more")
other.path('.').eachFileRecurse(groovy.io.FileType.FILES) {
  Files.setPosixFilePermissions(it, PosixFilePermissions.fromString('rw-------'))
}
// Maven's start script reads this file.
def home = project.folder('home')
home.write('.mavenrc', 'umask 077\n')
other = other.withEnvironment(HOME: home.path('.'), TZ: 'Pacific/Kiritimati')

other.maven('verify').says('Verified')
assert PosixFilePermissions.toString(Files.getPosixFilePermissions(other.path('target'))) == 'rwx------'
assert digests(other) == digests(project)

other.maven('package', '-Dstaticlib.generator=Unix Makefiles', '-Dstaticlib.jobs=1')
assert digests(other) == digests(project)

def unpacked = other.unpack()
assert unpacked.library().getText('ISO-8859-1').contains('.debug_info')
assert unpacked.consumer().finds('demo 2.0 EXACT').printing('demo()', 'zo\u00eb + co.h').run() == '42'
