io.github.staticlib.it.Needs.all('musl-gcc')
