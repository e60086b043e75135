#include "middle.h"

int middle(void) { return 10 + base(); }
