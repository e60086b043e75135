import io.github.staticlib.it.Project

def project = new Project(binding.variables)
project.log().warns('consumers must use the compiler', 'libdemo.a', 'libvendor.a')
assert project.unpack().evaluate('demo()', 'demo.h') == '42'

project.delete('libvendor.a')
project.run('clang', '-O2', '-fPIC', '-flto', '-c', 'vendor.c')
project.run('ar', 'qcS', 'libvendor.a', 'vendor.o')
project.withEnvironment(CC: 'clang', LDFLAGS: '-fuse-ld=lld').maven('package')
    .says('Clang').warns('consumers must use the compiler', 'libdemo.a', 'libvendor.a')
assert project.unpack().consumer()
    .environment(CC: 'clang', LDFLAGS: '-fuse-ld=lld')
    .printing('demo()', 'demo.h')
    .run() == '42'
return true
