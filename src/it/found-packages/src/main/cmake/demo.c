#include <openssl/sha.h>
#include <zlib.h>

unsigned long demo_crc_of_digest(void) {
  unsigned char digest[SHA256_DIGEST_LENGTH];
  SHA256((const unsigned char *) "demo", 4, digest);
  return crc32(0, digest, sizeof digest);
}
