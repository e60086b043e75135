return io.github.staticlib.it.Needs.all('c++', 'pkg-config')
