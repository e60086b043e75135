#include <demo.h>
#include <stdio.h>

#if !defined(DEMO_STATIC) || defined(DEMO_DEBUG) || defined(DIGITS_INTERNAL) || defined(DIRECTORY_WIDE)
#error The definitions differ from those that a consumer in the project gets.
#endif

int main(void) {
  printf("%s %d %d %d", DEMO_GREETING, DEMO_FROM_POM, (char) 200, demo_root_digits(8e6));
  return 0;
}
