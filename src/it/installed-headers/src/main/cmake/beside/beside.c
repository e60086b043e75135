int beside(void) { return 100; }
