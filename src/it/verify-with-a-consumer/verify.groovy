import io.github.staticlib.it.Project
import io.github.staticlib.it.Vendor

def project = new Project(binding.variables)
def vendor = new Vendor(project)
project.log().says('Verified demo-1.2.3-', 'The digest is 97', 'Ran smoke.c')

// The consumer needs nothing of report.c, and verify links it all the same.
def checksum = ['checksum.o': 'int checksum(const char *text) { return 0; }']
vendor.archive('vendor/libchecksum.a', checksum)
project.failingMaven('verify').failsWith('checksum_version', 'report.c.o', '<archives>', '<linkLibraries>')

vendor.archive('vendor/libchecksum.a', checksum + ['version.o': 'int checksum_version(void) { return 1; }'])
project.failingMaven('verify').failsWith('smoke.c failed', 'The digest is 0')

project.replace('pom.xml', 'smoke.c', 'smog.c')
project.failingMaven('verify').failsWith('smog.c', '<consumer>')

project.replace('pom.xml', '<consumer>src/test/c/smog.c</consumer>', '')
project.maven('verify').says('Verified').lacks('Ran ')
assert project.unpack().evaluate('demo_report("a")', 'demo.h') == '1'
