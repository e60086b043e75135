__attribute__((used, section(".data.step.10"))) static int step = 1;
