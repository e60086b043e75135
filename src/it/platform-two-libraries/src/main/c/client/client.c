int wire(void);

int client(void) { return wire() + 1; }
