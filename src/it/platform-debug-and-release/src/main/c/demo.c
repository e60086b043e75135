#include <demo.h>

const char *demo_configuration(void) { return DEMO_CONFIGURATION; }
