#include "org_example_calc_Calc.h"

JNIEXPORT jint JNICALL Java_org_example_calc_Calc_caught(JNIEnv *, jclass, jint value) {
  try {
    throw value;
  } catch (jint thrown) {
    return thrown;
  }
}
