#include <jni.h>

JNIEXPORT jint JNICALL JNI_OnLoad(JavaVM *vm, void *reserved) {
  return *vm ? JNI_VERSION_1_6 : JNI_ERR;
}
