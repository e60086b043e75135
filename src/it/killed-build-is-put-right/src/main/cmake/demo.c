int demo = 2;
