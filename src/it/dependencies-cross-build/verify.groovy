import io.github.staticlib.it.*

def project = new Project(binding.variables)
assert project.log().count('every member links') == 2
def (top, base) = ['top', 'base'].collect { project.folder(it).unpack('linux-aarch_64') }
assert top.consumer().toolchain(project.path('toolchains/aarch64-linux.cmake'))
    .arguments("-Dtop_DIR=${top.prefix()}/lib/cmake/top", "-Dbase_DIR=${base.prefix()}/lib/cmake/base")
    .emulator('qemu-aarch64', '-L', '/usr/aarch64-linux-gnu').printing('top()', 'top.h').run() == '101'
