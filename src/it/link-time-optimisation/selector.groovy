return io.github.staticlib.it.Needs.all('gcc', 'clang', 'ld.lld')
