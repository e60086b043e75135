#include <math.h>

int inner(void), named(void), odd(void), ping(void), further(void), device(void), driver(void);

int demo(double cube) {
  return inner() + named() + odd() + ping() + further() + device() + driver() + lround(cbrt(cube));
}
