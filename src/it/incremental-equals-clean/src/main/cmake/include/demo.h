#define FROM_HEADER 1

void demo_print(void);
