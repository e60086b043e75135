io.github.staticlib.it.Needs.all('c++', 'c++filt')
