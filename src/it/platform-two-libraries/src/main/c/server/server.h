int server(void);
