#include "demo_Main_Inner.h"

JNIEXPORT jint JNICALL Java_demo_Main_00024Inner_gr_000f6_000dfe__I(JNIEnv *env, jclass type, jint n) {
  return n * demo_Main_Inner_FACTOR;
}

JNIEXPORT jint JNICALL Java_demo_Main_00024Inner_gr_000f6_000dfe___3J(JNIEnv *env, jclass type, jlongArray all) {
  return (*env)->GetArrayLength(env, all);
}
