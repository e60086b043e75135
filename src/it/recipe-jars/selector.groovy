io.github.staticlib.it.Needs.all('x86_64-w64-mingw32-gcc-posix', 'osslsigncode', 'openssl', '$GRADLE')
