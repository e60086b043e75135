__declspec(dllexport) int helper_two(void) { return 2; }
