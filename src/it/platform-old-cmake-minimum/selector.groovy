io.github.staticlib.it.Needs.all('cmake')
