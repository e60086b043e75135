return io.github.staticlib.it.Needs.all('ccache', 'distcc', 'distccd')
