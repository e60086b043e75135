int demo = 1;
