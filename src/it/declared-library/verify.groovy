import static io.github.staticlib.comparison.Difference.Kind.*

import io.github.staticlib.it.Project

def root = new Project(binding.variables)

def ledger = root.folder('ledger')
def unpacked = ledger.unpack()
def report = ledger.compareWithOwnInstall(unpacked)
assert report.faults() == []
assert report.compared('symbols') == ['ledger_round', 'ledger_total']
assert unpacked.consumer('Books', 'Books::release').printing('ledger_round(ledger_total())', 'ledger/ledger.h').run() == '12'

// The user's choice comes first, and the comparison notices what it costs.
ledger.maven('package', '-Dstaticlib.targets=ledger')
assert ledger.compareWithOwnInstall(ledger.unpack()).items(SYMBOL_MISSING) == ['ledger_round']

def beacon = root.folder('beacon')
unpacked = beacon.unpack()
assert beacon.compareWithOwnInstall(unpacked).faults() == []
assert unpacked.defined() == ['beacon', 'lamp', 'morse']
assert !unpacked.files().any { it =~ /\.(so|dylib|dll)\b/ }
assert unpacked.consumer('Coast', 'Coast::beacon').printing('beacon() + BEACON_RANGE', 'beacon.h').run() == '537'

def twins = root.folder('twins')
twins.maven('package')
assert twins.unpack().defined() == ['reader', 'writer']

twins.maven('package', '-Dstaticlib.targets=Io::read*').says('omitted from the package', 'writer_static')
assert twins.unpack().defined() == ['reader']

twins.maven('verify', '-Dstaticlib.targets=reader_static,writer_static')
unpacked = twins.unpack()
assert twins.compareWithOwnInstall(unpacked).faults() == []
assert unpacked.consumer('Io', 'Io::reader_static', 'Io::writer_shared').printing('reader() + writer()', 'twins.h').run() == '53'

twins.failingMaven('package', '-Dstaticlib.sourceDirectory=hollow').failsWith('twins', 'header')
return true
