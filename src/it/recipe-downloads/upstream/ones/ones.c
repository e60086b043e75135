int ones_value = 2;

int ones(void) {
  return ones_value;
}
