return io.github.staticlib.it.Needs.all('gcc')
