import static io.github.staticlib.comparison.Difference.Kind.*

import io.github.staticlib.it.Project

def root = new Project(binding.variables)

def atlas = root.folder('atlas')
def unpacked = atlas.unpack()
def report = atlas.compareWithOwnInstall(unpacked)
assert report.compared('headers').containsAll(['atlas/zoom.h', 'old/atlas.h', 'grid/hex.h', 'atlas/ports/win32.h'])
assert report.faults() == []
assert !unpacked.files('include').any { it =~ /unfinished|notes|scratch/ }
def installed = ['atlas/atlas.h', 'grid/hex.h', 'atlas/compass.h', 'atlas/edition.h']
assert unpacked.evaluate('sizeof(atlas_tile) + HEX + COMPASS + EDITION', *installed) == '2364'
// The path of the build keeps working, and is not the stub's.
assert unpacked.evaluate('sizeof(atlas_tile) * 10 + atlas_size()', 'atlas.h') == '44'

assert !atlas.path('outside').toFile().exists()
atlas.path('target').eachFileRecurse { assert !(it.fileName.toString() ==~ /atlas_tool(\.exe)?|tool\.c\.o(bj)?/) }

def inlined = root.folder('inlined')
unpacked = inlined.unpack()
assert inlined.compareWithOwnInstall(unpacked).faults() == []
assert unpacked.consumer('Inlined', 'Inlined').cxx().printing('square(7)', 'inlined/square').run() == '49'

// Only a preprocessor can tell that this choice lacks a file.
inlined.replace('pom.xml', '</plugin>', """<configuration><headers><header>
  <directory>src/main/cmake/code</directory><includes><include>square</include></includes>
  <outputDirectory>inlined</outputDirectory></header></headers></configuration></plugin>""")
inlined.failingMaven('verify').failsWith('square', 'parts/product.inc')
assert inlined.compareWithOwnInstall(inlined.unpack()).items(HEADER_MISSING) == ['inlined/parts/product.inc']
