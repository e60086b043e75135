int calc_distinct(const char *text);
