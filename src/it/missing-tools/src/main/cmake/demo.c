int demo = 42;
