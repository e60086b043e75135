#include <cstdio>

#include "acme.h"
#include "dep.h"

struct Mine : acme::Widget {};

template <class Caught> int catches(int how) {
  try {
    acme::fail(how);
  } catch (const Caught &) {
    return 1;
  }
  return 0;
}

int main() {
  Mine mine;
  acme::Counted *counted = &mine;
  int embedded = acme::dep_version();
  std::printf("embedded=%d own=%d calls=%d caught=%d%d%d %s %s %d %d", embedded, dep::check(),
              acme::calls(), catches<acme::Failure>(0), catches<HeaderOnlyFailure>(1),
              catches<std::runtime_error>(2), dynamic_cast<acme::Named &>(*counted).name().c_str(),
              acme::label.c_str(), acme::twice(2), int(std::hash<acme::Widget>()(mine)));
}
