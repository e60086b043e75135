#include <demo.h>
#include <stdio.h>

int main(void) {
  printf("%s library, %s definitions", demo_configuration(), DEMO_CONFIGURATION);
  return 0;
}
