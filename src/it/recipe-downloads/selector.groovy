io.github.staticlib.it.Needs.all('git', 'tar')
