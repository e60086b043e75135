#include "declared_types.h"

declared_number declared(void);
