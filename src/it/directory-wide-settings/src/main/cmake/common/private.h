int unlisted(void);
