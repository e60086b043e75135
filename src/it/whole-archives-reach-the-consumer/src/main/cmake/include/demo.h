extern int registered;
