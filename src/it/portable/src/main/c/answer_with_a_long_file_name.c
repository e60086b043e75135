#include <demo.h>

int maths_add(int n);

#ifdef HAS_PLATFORM_PART
int platform_part(void);
#else
#define platform_part() 2
#endif

int demo_answer(void) { return maths_add(platform_part()); }
