#define DECLARED 1
