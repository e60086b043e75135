#define DEMO_INLINES "detail/inlines.ipp"
#include DEMO_INLINES

int demo(void);
