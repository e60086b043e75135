int other(void) { return 41; }
