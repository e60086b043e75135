io.github.staticlib.it.Needs.all('g++')
