io.github.staticlib.it.Needs.all('g++', 'ninja', 'make', '/usr/lib/x86_64-linux-gnu/libcrypto.a')
