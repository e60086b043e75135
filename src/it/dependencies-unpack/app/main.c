#include <base.h>
#include <stdio.h>

int main(void) {
  printf("%d", base());
  return 0;
}
