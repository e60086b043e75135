#include <demo.h>

const char *zlibVersion(void), *BZ2_bzlibVersion(void);
void *jpeg_std_error(void *handler);

int demo_answer(void) {
  static long long handler[64];
  return zlibVersion()[0] + BZ2_bzlibVersion()[0] + !jpeg_std_error(handler);
}

int Java_demo_Main_answer(void *env, void *type) { return demo_answer(); }
