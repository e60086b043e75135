extern "C" __declspec(dllimport) int helper_two();
extern "C" __declspec(dllimport) unsigned short htons(unsigned short);

// A COMDAT section.
template <class Number>
__attribute__((noinline)) Number swapped(Number n) {
  return htons(n);
}

extern "C" int platform_part() {
  int two = swapped(helper_two() << 8);
#ifdef __MINGW32__
  try {
    throw two;
  } catch (int thrown) {
    return thrown;
  }
#endif
  return two;
}
