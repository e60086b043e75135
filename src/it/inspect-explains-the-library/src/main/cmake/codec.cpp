#include <cmath>

namespace tables {
double lookup(int index);
}

double decode(int index) { return std::cbrt(tables::lookup(index)); }
