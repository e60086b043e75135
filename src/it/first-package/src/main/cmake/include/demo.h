#pragma once

double demo_distance(double from_x, double from_y, double to_x, double to_y);
