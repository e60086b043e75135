#include <calc.h>

int main(void) {
  return calc_distinct("to be or not to be") != 4;
}
