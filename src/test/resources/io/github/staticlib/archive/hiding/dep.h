// A dependency whose layout and answers differ with VERSION.
#include <stdexcept>
#include <vector>

namespace dep {
struct Padding {
  virtual ~Padding() {}
  char bytes[16 * VERSION] = {};
};
struct Base {
  virtual ~Base();
  virtual int version() const { return 0; }
};
struct Thing : Padding, virtual Base {
  ~Thing() override;
  int version() const override { return value; }
  int value = VERSION;
};
struct Error : std::runtime_error {
  Error() : std::runtime_error("dep") {}
  ~Error() override;
};
template <class T> struct Box {
  Box() : value(VERSION) {}
  T value;
};
int compute();
inline int &counter() {
  static int count = compute();
  return count;
}
inline int inline_variable = compute();
extern thread_local std::vector<Thing> things;
extern int initialised;
Base *make();
void fail();

/** VERSION if every part belongs to that version. */
static int check() {
  things.resize(5);
  Base *base = make();
  int parts[] = {dynamic_cast<Thing &>(*base).value, base->version(), things[4].value,
                 Box<int>().value, counter(), inline_variable, initialised};
  delete base;
  for (int part : parts) {
    if (part != VERSION) return -1;
  }
  try {
    fail();
  } catch (const Error &) {
    return VERSION;
  }
  return -2;
}
}
