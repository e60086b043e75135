int blob(void);

int inner(void) { return blob(); }
