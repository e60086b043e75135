int vendor(void);

int demo(void) { return vendor() + 1; }
