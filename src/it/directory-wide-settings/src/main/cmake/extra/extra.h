#define HUNDRED 100
