#pragma once
#include <string>

namespace codec {
// The dynamic linker makes one of all exported copies of this static, even under RTLD_LOCAL.
inline int &calls() {
  static int count;
  return count;
}
std::string describe();
}
