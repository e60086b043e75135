int acme_read(void);
int acme_write(void);

int store(void) { return acme_read() + acme_write(); }
