#include <jni.h>

static jint answer(JNIEnv *env, jclass type) { return 42; }

JNIEXPORT jint JNICALL JNI_OnLoad(JavaVM *machine, void *reserved) {
  JNIEnv *env;
  JNINativeMethod method = {"answer", "()I", (void *) answer};
  (*machine)->GetEnv(machine, (void **) &env, JNI_VERSION_1_8);
  (*env)->RegisterNatives(env, (*env)->FindClass(env, "demo/Main"), &method, 1);
  return JNI_VERSION_1_8;
}
