int common(void);

int right(void) { return 2 * common(); }
