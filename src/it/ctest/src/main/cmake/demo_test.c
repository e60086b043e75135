#include <demo.h>
#include <stdio.h>
#include <stdlib.h>

int main(int count, char **arguments) {
  if (count < 3) return 77;
  int actual = demo_twice(atoi(arguments[1]));
  printf("got <%d> & expected <%s>\n", actual, arguments[2]);
  return actual != atoi(arguments[2]);
}
