// Compiled once as a library and once as its consumer, with no system headers.
namespace dep {
int compute();
struct Thing {
  virtual int version() { return VERSION; }
};
template <class T> T &counter() {
  static T count = VERSION;
  return count;
}
int compute() {
  Thing thing, *pointer = &thing;
  return pointer->version() * counter<int>();
}
}

namespace acme {
struct Widget {
  virtual int size();
};
inline int &calls() {
  static int count;
  return count;
}
template <class T> T *find(T *);
}

#if VERSION == 1
int acme::Widget::size() { return ++calls() * dep::compute(); }
template <class T> T *acme::find(T *value) { return value; }
template acme::Widget *acme::find(acme::Widget *);
#else
extern "C" int start() {
  acme::Widget widget;
  int size = acme::find(&widget)->size();
  return size == 1 && dep::compute() == 4 && acme::calls() == 1 ? 0 : 1;
}
#endif
