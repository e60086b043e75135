#include <jni.h>

int vendor_answer(void);

static int loads;

JNIEXPORT jint JNICALL JNI_OnLoad(JavaVM *vm, void *reserved) {
  JNIEnv *env;
  (*vm)->GetEnv(vm, (void **)&env, JNI_VERSION_1_6);
  (*env)->FindClass(env, "App$Callback");
  loads++;
  return JNI_VERSION_1_6;
}

JNIEXPORT jint JNICALL Java_App_00024Api_answer(JNIEnv *env, jclass type) {
  return vendor_answer() * loads;
}
