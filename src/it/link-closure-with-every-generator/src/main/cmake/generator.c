#include <stdio.h>

int tool_answer(void);

int main(int count, char **arguments) {
  FILE *header = fopen(arguments[count - 1], "w");
  fprintf(header, "#define ANSWER %d\n", tool_answer());
  return fclose(header);
}
