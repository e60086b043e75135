#include <hashing.h>
#include <stdio.h>

int main(void) {
  unsigned char digest[HASHING_MAX_SIZE];
  size_t size = hashing_digest("SHA-256", "abc", 3, digest);
  for (size_t i = 0; i < size; i++) printf("%02x", digest[i]);
  return 0;
}
