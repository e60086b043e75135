int getppid(void);

int later(void) { return getppid(); }
