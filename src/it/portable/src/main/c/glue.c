#include <demo.h>
#include <jni.h>

JNIEXPORT jint JNICALL Java_demo_Main_answer(JNIEnv *env, jclass type) { return demo_answer(); }
