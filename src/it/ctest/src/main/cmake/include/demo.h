int demo_twice(int number);
