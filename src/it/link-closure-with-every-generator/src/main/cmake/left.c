#include "answer.h"

int common(void);

int left(void) { return ANSWER + common(); }
