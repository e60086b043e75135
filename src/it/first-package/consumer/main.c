#include <demo.h>
#include <stdio.h>

int main(void) {
  printf("From (1, 1) to (4, 5) is %g\n", demo_distance(1, 1, 4, 5));
  return 0;
}
