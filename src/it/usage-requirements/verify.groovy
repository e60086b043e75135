import io.github.staticlib.it.Project

def project = new Project(binding.variables)
def unpacked = project.unpack()
def expected = "it's me 5 200 3"
assert unpacked.files('include') == ['demo.h']
assert project.read('build.log') =~ /left to the consumer: .*\bdl\b/

// This consumer enables only C, and loads the package three times in two scopes.
assert unpacked.consumer()
    .finds('demo 1.2', 'demo 1.2.3 EXACT')
    .main(project.read('consumer/main.c'))
    .file('again/CMakeLists.txt', 'find_package(demo CONFIG REQUIRED)')
    .cmake('add_subdirectory(again)')
    .run() == expected

assert unpacked.consumer().cxx().printing('__cplusplus > 201703L && demo_root_digits(1)', 'demo.h').run() == '1'

['2.0', '1.3', '0.9'].each { unpacked.consumer().finds("demo $it").fails().says('version: 1.2.3') }

def pkgConfig = project.withEnvironment(PKG_CONFIG_PATH: unpacked.prefix().resolve('lib/pkgconfig'))
assert pkgConfig.run('pkg-config', '--modversion', 'demo') == '1.2.3'
assert pkgConfig.run('pkg-config', '--libs', 'demo').contains('-ldl')
assert project.run(unpacked.buildWithPkgConfig(project.path('consumer/main.c'))) == expected
