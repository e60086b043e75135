int common(void) { return 3; }
