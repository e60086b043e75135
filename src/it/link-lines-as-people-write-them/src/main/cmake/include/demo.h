int demo(double cube);
