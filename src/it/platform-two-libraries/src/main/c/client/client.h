int client(void);
