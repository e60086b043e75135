int other(void);

int demo(void) { return other(); }
