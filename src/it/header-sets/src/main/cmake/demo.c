#include "demo/demo.h"

#include "demo/limits_internal.h"

int demo_limit(void) { return DEMO_LIMIT; }
