#include "hashing.h"

#include <openssl/evp.h>

size_t hashing_digest(const char *algorithm, const void *data, size_t size,
                      unsigned char digest[HASHING_MAX_SIZE]) {
  size_t length = 0;
  return EVP_Q_digest(NULL, algorithm, NULL, data, size, digest, &length) ? length : 0;
}
