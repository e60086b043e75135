io.github.staticlib.it.Needs.all('c++', 'llvm-readobj')
