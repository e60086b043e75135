io.github.staticlib.it.Needs.all('zig', '/usr/include/zlib.h')
