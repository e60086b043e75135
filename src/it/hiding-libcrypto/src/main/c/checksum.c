#define OPENSSL_SUPPRESS_DEPRECATED
#include <openssl/sha.h>
#include <string.h>
#include <vault.h>

/* These calls need only a few of libcrypto's members. */
int vault_checksum(const char *text) {
  unsigned char digest[SHA256_DIGEST_LENGTH];
  SHA256_CTX context;
  SHA256_Init(&context);
  SHA256_Update(&context, text, strlen(text));
  SHA256_Final(digest, &context);
  return digest[0];
}
