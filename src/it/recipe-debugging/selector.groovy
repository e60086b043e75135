io.github.staticlib.it.Needs.all('gcc', 'g++', 'clang', 'gcovr', 'addr2line', '/usr/lib/llvm-14/lib/clang/14.0.6/lib/linux/libclang_rt.asan-x86_64.so')
