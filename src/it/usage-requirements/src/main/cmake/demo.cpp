#include "demo.h"

#include <future>

#include "digits.h"

int demo_root_digits(double number) { return std::async(std::launch::async, digits, number).get(); }
