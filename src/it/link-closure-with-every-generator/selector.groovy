return io.github.staticlib.it.Needs.all('ninja', 'make')
