#include "org_example_calc_Calc.h"

int sum(int a, int b);

JNIEXPORT jint JNICALL Java_org_example_calc_Calc_add(JNIEnv *env, jclass type, jint a, jint b) {
  return sum(a, b);
}
