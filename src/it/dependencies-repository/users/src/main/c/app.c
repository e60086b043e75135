#include "app.h"

#include <middle.h>

int app(void) { return 100 + middle(); }
