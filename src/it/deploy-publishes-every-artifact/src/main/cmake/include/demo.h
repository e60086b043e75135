int demo_sum(void);
