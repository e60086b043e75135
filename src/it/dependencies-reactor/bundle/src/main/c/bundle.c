#include "bundle.h"

int bundle(void) { return 1000 + middle(); }
