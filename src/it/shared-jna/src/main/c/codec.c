#ifdef _WIN32
__declspec(dllexport)
#endif
int codec_zero(void) { return 0; }
