return io.github.staticlib.it.Needs.all('llvm-ar')
