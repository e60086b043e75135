int tens(void);
