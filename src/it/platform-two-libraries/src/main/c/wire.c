int wire(void) { return 10; }
