#include <demo.h>

int demo::pins() { return 40 + next(); }
