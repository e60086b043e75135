extern int steps_begin[], steps_end[];

int steps(void) { return steps_end - steps_begin; }
