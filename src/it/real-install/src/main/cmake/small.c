int size(void) { return 32; }
