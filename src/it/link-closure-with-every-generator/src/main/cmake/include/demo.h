int left(void);
int right(void);
int is_even(int number);
int late(void);
int mode(void);
