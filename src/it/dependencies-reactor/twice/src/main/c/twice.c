#include "twice.h"

#include <bundle.h>
#include <base.h>

int twice(void) { return bundle() + base(); }
