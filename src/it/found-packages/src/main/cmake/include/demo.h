unsigned long demo_crc_of_digest(void);
