#include "top.h"

#include <base.h>

int top(void) { return 100 + base(); }
