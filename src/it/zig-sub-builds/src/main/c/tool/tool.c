#include <stdio.h>

int main(void) { return puts("The tool runs on the build machine.") < 0; }
