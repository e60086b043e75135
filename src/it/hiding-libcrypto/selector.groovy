io.github.staticlib.it.Needs.all('/usr/lib/x86_64-linux-gnu/libcrypto.a')
