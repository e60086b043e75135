int spare(void);

int size(void) { return spare() + 57; }
