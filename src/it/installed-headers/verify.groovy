import io.github.staticlib.it.Project

def project = new Project(binding.variables)
def unpacked = project.unpack()
assert project.compareWithOwnInstall(unpacked).faults() == []
def headers = ['acme-1/api.h', 'acme/beside.h', 'acme/staged.h', 'api.h', 'bundled.h', 'other.h', 'staged.h', 'staged_config.h', 'unusual.h']
assert unpacked.files('include') == headers
assert unpacked.evaluate('STAGED + staged() + beside() + API + UNUSUAL', *headers) == '11111'
