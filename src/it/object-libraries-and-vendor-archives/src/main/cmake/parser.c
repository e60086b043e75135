int store(void);
int table(void);

int parse(void) { return store() + table(); }
