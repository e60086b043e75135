#pragma once
#include <middle.h>

int bundle(void);
