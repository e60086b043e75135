#include "base.h"

#include "tiny/tiny.h"

int base(void) { return 41 * TINY; }
