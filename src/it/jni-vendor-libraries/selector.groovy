io.github.staticlib.it.Needs.all('ninja', 'musl-gcc', 'llvm-readobj')
