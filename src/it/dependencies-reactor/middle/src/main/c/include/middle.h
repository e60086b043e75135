#pragma once
#include <base.h>

int middle(void);
