int __wrap_getppid(void) { return -7; }
