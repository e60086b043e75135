int tens_value = 40;

int tens(void) {
  return tens_value;
}
