#include "dep.h"

namespace dep {
Base::~Base() {}
Thing::~Thing() {}
Error::~Error() {}
thread_local std::vector<Thing> things(1);
int initialised = compute();
int compute() { return VERSION; }
Base *make() { return new Thing; }
void fail() { throw Error(); }
}
