const char *settings = SETTINGS;
