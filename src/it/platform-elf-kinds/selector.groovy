io.github.staticlib.it.Needs.all('clang', 'ld.lld', 'qemu-i386', 'qemu-ppc', 'qemu-aarch64_be')
