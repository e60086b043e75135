#include <stdio.h>

int main(void) { return puts("#define MADE 5") < 0; }
