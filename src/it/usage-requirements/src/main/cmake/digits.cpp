#include <cmath>
#include <string>

int digits(double number) { return std::to_string(std::lround(std::cbrt(number))).size(); }
