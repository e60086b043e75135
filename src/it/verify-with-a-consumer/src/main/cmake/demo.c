#include "demo.h"

int checksum(const char *text);

int demo_digest(const char *text) { return checksum(text); }
