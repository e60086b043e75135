#include "declared.h"

#include "declared_private.h"

declared_number declared(void) { return DECLARED; }
