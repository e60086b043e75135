io.github.staticlib.it.Needs.all('clang', 'ld64.lld', 'llvm-lipo', 'llvm-libtool-darwin')
