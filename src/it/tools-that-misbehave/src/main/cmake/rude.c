#include <stdio.h>
#include <unistd.h>

int main(int count, char **arguments) {
  /* A tool that reads its input must find it at its end. */
  while (getchar() != EOF) {}

  puts("UTF-8 <caf\xc3\xa9>");
  puts("Latin-1 <caf\xe9>");
  puts("Shift JIS <\x83\x47\x83\x89\x81\x5b>");
  fputs("on standard error\n", stderr);
  for (int i = 0; i < 20000; i++) fputs("no line end ", stdout);
  puts("");
  fflush(stdout);

  /* As a compiler cache does: a server that outlives the build, and holds its output open. */
  pid_t daemon = fork();
  if (daemon == 0) {
    setsid();
    for (int file = 3; file < 256; file++) close(file);
    sleep(900);
    return 0;
  }
  FILE *file = fopen(arguments[count - 1], "w");
  fprintf(file, "%d", (int) daemon);
  return fclose(file);
}
