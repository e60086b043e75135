#include <jni.h>

int part(void);

JNIEXPORT jint JNICALL Java_demo_Main_answer(JNIEnv *env, jclass type) { return part(); }
