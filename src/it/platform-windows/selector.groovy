io.github.staticlib.it.Needs.all('x86_64-w64-mingw32-g++-posix', 'clang', 'clang-cl', 'lld-link', 'llvm-dlltool', 'wine', 'wineserver')
