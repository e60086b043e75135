import io.github.staticlib.it.*

def vendor = new Vendor(new Project(binding.variables))
vendor.archive('src/main/cmake/vendor/libcodec.a', ['codec.o': 'int codec(void) { return 40; }'])
vendor.archive('src/main/cmake/vendor/libspare.a', ['spare.o': 'int spare(void) { return 7; }'])
true
