io.github.staticlib.it.Needs.all('cargo', 'readelf')
