#pragma once

double geometry_length(double x, double y);
