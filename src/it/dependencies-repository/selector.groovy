io.github.staticlib.it.Needs.all('musl-gcc', 'cmake', 'pkg-config')
