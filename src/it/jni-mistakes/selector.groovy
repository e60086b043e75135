io.github.staticlib.it.Needs.all('cc', 'ar')
