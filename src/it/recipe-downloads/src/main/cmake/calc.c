#include <calc.h>
#include <ones.h>
#include <tens.h>

int calc(void) {
  return tens() + ones();
}
