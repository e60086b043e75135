double decode(int index);

int demo() { return decode(1); }
