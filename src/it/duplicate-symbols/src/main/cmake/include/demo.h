namespace demo {
int pins();
int ticket();

// Both libraries hold a copy of this function and of its variable.
inline __attribute__((noinline)) int next() {
  static int count;
  return ++count;
}
}
