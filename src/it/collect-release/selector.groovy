io.github.staticlib.it.Needs.all('aarch64-linux-gnu-gcc', 'qemu-aarch64', 'x86_64-w64-mingw32-gcc-posix', 'llvm-readobj')
