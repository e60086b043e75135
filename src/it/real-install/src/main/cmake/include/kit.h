int core(void);
int size(void);
