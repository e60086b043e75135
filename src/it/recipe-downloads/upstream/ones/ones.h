int ones(void);
