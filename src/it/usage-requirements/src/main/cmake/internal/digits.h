int digits(double number);
