io.github.staticlib.it.Needs.all('$NEWEST_CMAKE', 'clang', 'gdb', 'readelf', '/usr/lib/llvm-14/lib/clang/14.0.6/lib/linux/libclang_rt.asan-x86_64.so')
