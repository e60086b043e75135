#include <jni.h>

int demo(void) { return 41; }

JNIEXPORT jint JNICALL Java_Demo_answer(JNIEnv *env, jclass type) { return demo(); }
