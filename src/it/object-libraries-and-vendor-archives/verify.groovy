import io.github.staticlib.it.Project

def project = new Project(binding.variables)
def unpacked = project.unpack()

assert unpacked.defined() ==
    ['acme_read', 'acme_write', 'codec_a', 'codec_b', 'engine_run', 'parse', 'store', 'table']
assert unpacked.members().toSet().size() == 8
assert unpacked.files('include') == ['demo/engine.h']
project.log().says('8 members of 7 inputs', 'liblogger.a (excluded)', 'find_package(demo CONFIG REQUIRED)')

def manifest = unpacked.manifest()
assert manifest.formatVersion == 1
assert [manifest.groupId, manifest.artifactId, manifest.version] == ['org.example', 'demo', '1.2.3']
assert manifest.inputs*.path.takeRight(2) == ['vendor/codecs/liba.a', 'vendor/codecs/libb.a']
assert manifest.inputs.find { it.path.endsWith('libacme.a') }.sha256 ==
    project.path('vendor/acme/lib/libacme.a').bytes.sha256()

def licences = unpacked.files('share/demo/licenses')
assert licences.collect { unpacked.read("share/demo/licenses/$it") }.sort() ==
    ['Terms of acme', 'Terms of the project']
assert licences.any { it.endsWith('acme/COPYING.txt') }

// The consumer supplies what was excluded.
assert unpacked.consumer()
    .printing('engine_run()', 'demo/engine.h')
    .file('logger.c', 'int logged(int value) { return -value; }')
    .cmake('target_sources(app PRIVATE logger.c)')
    .run() == '-11111'
return true
