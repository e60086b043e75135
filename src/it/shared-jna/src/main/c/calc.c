int codec_zero(void);

/* A word of the .def format. */
int data = 1;

/* Weak, so that the compiler leaves the call to the linker. */
#ifdef __ELF__
__attribute__((weak))
#endif
int calc_offset(void) { return 0; }

int calc_add(int a, int b) { return (a + b + codec_zero() + calc_offset()) * data; }
