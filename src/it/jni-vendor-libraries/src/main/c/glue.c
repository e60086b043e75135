#include "demo_Main.h"

int engine_power(void);

JNIEXPORT jint JNICALL JNI_OnLoad(JavaVM *machine, void *reserved) {
  return JNI_VERSION_1_6;
}

JNIEXPORT jint JNICALL Java_demo_Main_power(JNIEnv *env, jclass type) {
  JavaVM *machine;
  jsize machines = 0;
  JNI_GetCreatedJavaVMs(&machine, 1, &machines);
  return engine_power() + machines;
}
