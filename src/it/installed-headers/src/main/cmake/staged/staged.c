int staged(void) { return 10; }
