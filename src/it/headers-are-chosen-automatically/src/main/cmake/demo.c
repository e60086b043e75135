#include <bundled.h>

int demo(void) { return BUNDLED; }
