#include "acme.h"
#include "dep.h"

namespace acme {
Failure::~Failure() {}
Named::~Named() {}
Counted::~Counted() {}
Widget::Widget() {}
std::string Widget::name() const { return "widget"; }
int Widget::count() const { return 10; }
template <class T> T twice(T value) { return value + value; }
template int twice(int);
thread_local std::string label = "label";

int dep_version() {
  calls()++;
  return dep::check();
}

void fail(int how) {
  if (how == 0) throw Failure();
  if (how == 1) throw HeaderOnlyFailure{7};
  dep::fail();
}
}

size_t std::hash<acme::Widget>::operator()(const acme::Widget &) const { return 5; }
