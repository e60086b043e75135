int alpha(void) { return 42; }
