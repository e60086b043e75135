int wire(void);

int server(void) { return wire() + 2; }
