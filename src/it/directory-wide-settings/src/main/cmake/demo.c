#include <omp.h>

int demo(void) { return omp_get_max_threads() > 0; }
