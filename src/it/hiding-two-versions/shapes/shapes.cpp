#include "shapes.h"

namespace shapes {
thread_local int depth = SHAPES_VERSION * 1000;
const std::string banner = "v" + std::to_string(SHAPES_VERSION);

Shape::~Shape() = default;
int Polygon::corners() const { return count; }
Error::Error() : std::runtime_error("error of " + banner) {}
Error::~Error() = default;

std::unique_ptr<Shape> make() {
  made()++;
  return std::make_unique<Polygon>();
}
}
