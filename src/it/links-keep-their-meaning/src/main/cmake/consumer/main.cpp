#include <cstdio>
#include <unistd.h>

extern "C" {
int demo(), outer(), steps(), later();
// The library has its own of these.
int inner() { return 100; }
int greeting_size() { return 100; }
}

int first = demo();

int main() { std::printf("%d %d %d %d %d", first, outer(), getpagesize() > 9, steps(), later()); }
