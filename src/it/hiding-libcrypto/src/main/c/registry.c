#include <openssl/objects.h>
#include <vault.h>

void vault_register(const char *oid, const char *name) { OBJ_create(oid, name, name); }

int vault_knows(const char *name) { return OBJ_sn2nid(name) != NID_undef; }
