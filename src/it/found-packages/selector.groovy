return io.github.staticlib.it.Needs.all('/usr/include/openssl/sha.h', '/usr/include/zlib.h')
