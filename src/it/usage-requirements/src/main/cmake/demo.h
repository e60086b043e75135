#ifdef __cplusplus
extern "C"
#endif
int demo_root_digits(double number);
