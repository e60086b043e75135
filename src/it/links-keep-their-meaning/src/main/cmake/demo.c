int inner(void), outer(void), greeting_size(void), getpagesize(void);

int __wrap_getpagesize(void) { return 9; }
int demo_old(void) { return 0; }
int demo_new(void) { return inner() + outer() + greeting_size() + getpagesize(); }
__asm__(".symver demo_old,demo@ONE");
__asm__(".symver demo_new,demo@@TWO");
