#pragma once
#include <stddef.h>

#define HASHING_MAX_SIZE 64

/* Returns the size of the digest, or 0 if there is no such algorithm. */
size_t hashing_digest(const char *algorithm, const void *data, size_t size,
                      unsigned char digest[HASHING_MAX_SIZE]);
