#include "org_example_calc_Calc.h"
#include <stdlib.h>

JNIEXPORT jint JNICALL Java_org_example_calc_Calc_square(JNIEnv *env, jclass type, jint index) {
  int *squares = malloc(4 * sizeof(int));
  for (int i = 0; i < 4; i++) {
    squares[i] = i * i;
  }
  int square = squares[index];
  free(squares);
  return square;
}

JNIEXPORT jint JNICALL Java_org_example_calc_Calc_peek(JNIEnv *env, jclass type, jlong address) {
  return *(int *)address;
}
