int demo(void) { return 1 + MORE; }
