int codec(void);

int core(void) {
#ifdef NDEBUG
  return codec() + 2;
#else
  return codec() + 3;
#endif
}
