#pragma once
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

// The versions have the same names, but differ in layout and behaviour.
namespace shapes {
struct Shape {
  virtual ~Shape();
#if SHAPES_VERSION > 1
  virtual int edges() const { return -1; }
#endif
  virtual int corners() const = 0;
};

struct Polygon : Shape {
  int corners() const override;
  char padding[SHAPES_VERSION * 64] = {};
  int count = SHAPES_VERSION + 2;
};

struct Error : std::runtime_error {
  Error();
  ~Error() override;
};

inline int &made() {
  static int count = SHAPES_VERSION * 100;
  return count;
}

template <class Number>
__attribute__((noinline)) Number scaled(Number n) {
  return n * SHAPES_VERSION;
}

extern thread_local int depth;
extern const std::string banner;
std::unique_ptr<Shape> make();
}
