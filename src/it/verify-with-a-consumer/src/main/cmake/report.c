#include "demo.h"

int checksum_version(void);

int demo_report(const char *text) { return checksum_version() + demo_digest(text); }
