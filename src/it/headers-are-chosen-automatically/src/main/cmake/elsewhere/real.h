#define LINKED 1000
