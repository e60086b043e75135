static inline int ten(void) { return 10; }
