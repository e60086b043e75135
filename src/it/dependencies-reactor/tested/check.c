#include <base.h>

int tested(void);

int main(void) { return tested() != base(); }
