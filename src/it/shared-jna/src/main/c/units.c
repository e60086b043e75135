int units_per_inch(void) { return 72; }
