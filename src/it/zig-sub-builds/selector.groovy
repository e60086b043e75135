io.github.staticlib.it.Needs.all('zig', '$OTHER_ZIG', 'make', 'autoconf', 'llvm-objdump')
