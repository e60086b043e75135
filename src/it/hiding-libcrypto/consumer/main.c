#include <openssl/objects.h>
#include <stdio.h>
#include <vault.h>

/* Each copy of libcrypto has its own table of object names. */
int main(void) {
  vault_register("2.999.1", "theirs");
  OBJ_create("2.999.2", "ours", "ours");
  printf("vault: %d%d, app: %d%d", vault_knows("theirs"), vault_knows("ours"),
         OBJ_sn2nid("theirs") != NID_undef, OBJ_sn2nid("ours") != NID_undef);
  return 0;
}
