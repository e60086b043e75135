#include "demo/engine.h"

int parse(void);
int logged(int value);
int codec_a(void);
int codec_b(void);

int engine_run(void) { return logged(parse() + codec_a() + codec_b()); }
