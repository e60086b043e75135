#include <demo.h>

__attribute__((weak)) int demo::pins() { return 0; }

int demo::ticket() { return next(); }
