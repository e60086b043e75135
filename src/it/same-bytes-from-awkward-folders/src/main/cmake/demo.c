int vendor(void);

const char *demo_file = __FILE__;
const char *demo_built = __DATE__ " " __TIME__;

int demo(void) { return vendor() + 1; }
