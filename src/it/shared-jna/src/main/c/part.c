int calc_part(void) { return 7; }
