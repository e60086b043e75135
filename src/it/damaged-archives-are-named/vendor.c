int vendor(void) { return 41; }
