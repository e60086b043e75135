#include "demo_Main.h"

int engine_power(void);

JNIEXPORT jint JNICALL Java_demo_Main_power(JNIEnv *env, jclass type) {
  JavaVM *machine;
  jsize machines = 0;
  JNI_GetCreatedJavaVMs(&machine, 1, &machines);
  return engine_power() + machines;
}
