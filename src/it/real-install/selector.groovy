io.github.staticlib.it.Needs.all('pkg-config')
