#include <demo.h>
#include <stdio.h>

int main(void) {
  int digest = demo_digest("a");
  printf("The digest is %d\n", digest);
  return digest == 97 ? 0 : 1;
}
