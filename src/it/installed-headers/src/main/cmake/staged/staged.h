int staged(void);
