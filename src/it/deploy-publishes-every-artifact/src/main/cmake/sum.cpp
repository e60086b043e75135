extern "C" int first, second;

extern "C" int demo_sum() { return first + second; }
