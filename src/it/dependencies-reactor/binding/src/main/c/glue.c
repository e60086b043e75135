#include <top.h>

#include "demo_Main.h"

JNIEXPORT jint JNICALL Java_demo_Main_top(JNIEnv *env, jclass type) { return top(); }
