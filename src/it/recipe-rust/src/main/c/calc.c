#include "calc.h"
#include "org_example_calc_Calc.h"

int words_distinct(const char *text);

int calc_distinct(const char *text) {
  return words_distinct(text);
}

JNIEXPORT jint JNICALL Java_org_example_calc_Calc_distinct(JNIEnv *env, jclass type) {
  return calc_distinct("to be or not to be");
}
