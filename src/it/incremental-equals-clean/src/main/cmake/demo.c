#include "demo.h"

#include <stdio.h>

#include "config.h"

int vendor(void);

void demo_print(void) {
  printf("source 1, header %d, level %d, bonus %d, pom %d, vendor %d",
         FROM_HEADER, LEVEL, WITH_BONUS, POM_VALUE, vendor());
}
