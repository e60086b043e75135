#define API 1000
