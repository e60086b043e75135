#include "top.h"

#include <middle.h>

int top(void) { return 100 + middle(); }
