#include <signal.h>
#include <stdio.h>
#include <unistd.h>

/* If the named file exists, writes the id of a child there. Both then wait, deaf to SIGTERM. */
int main(int count, char **arguments) {
  FILE *file = fopen(arguments[count - 1], "r+");
  if (!file) return 0;
  signal(SIGTERM, SIG_IGN);
  pid_t child = fork();
  if (child != 0) {
    fprintf(file, "%d %d", (int) getpid(), (int) child);
    fclose(file);
    puts("Stalling now");
    fflush(stdout);
  }
  sleep(900);
  return 1;
}
