int demo_twice(int number) { return number + number; }
