#include "geometry.h"

#include <math.h>

double geometry_length(double x, double y) { return hypot(x, y); }
