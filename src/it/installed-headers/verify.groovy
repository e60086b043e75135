import io.github.staticlib.it.Project

def unpacked = new Project(binding.variables).unpack()
def headers = ['acme-1/api.h', 'acme/beside.h', 'acme/staged.h', 'api.h', 'staged.h', 'staged_config.h', 'unusual.h']
assert unpacked.files('include') == headers
assert unpacked.evaluate('STAGED + staged() + beside() + API + UNUSUAL', *headers) == '11111'
