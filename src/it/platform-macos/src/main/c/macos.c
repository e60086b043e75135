int clock_ticks(void);

int platform_part(void) { return clock_ticks(); }
