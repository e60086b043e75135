io.github.staticlib.it.Needs.all('ninja', 'llvm-readobj')
