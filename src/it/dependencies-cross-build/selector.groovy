io.github.staticlib.it.Needs.all('aarch64-linux-gnu-gcc', 'qemu-aarch64')
