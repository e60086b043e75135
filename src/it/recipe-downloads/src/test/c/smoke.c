#include <calc.h>

int main(void) {
  return calc() != 42;
}
