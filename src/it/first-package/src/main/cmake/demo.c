#include "demo.h"

#include "geometry.h"

double demo_distance(double from_x, double from_y, double to_x, double to_y) {
  return geometry_length(to_x - from_x, to_y - from_y);
}
