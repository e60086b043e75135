return io.github.staticlib.it.Needs.all('/usr/include/zlib.h')
