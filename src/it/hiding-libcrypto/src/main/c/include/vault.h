#pragma once

void vault_register(const char *oid, const char *name);
int vault_knows(const char *name);
/* The first byte of the SHA-256 of a text. */
int vault_checksum(const char *text);
