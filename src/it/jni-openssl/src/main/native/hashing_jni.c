#include "hashing.h"
#include "org_example_hashing_Hashing.h"

JNIEXPORT jbyteArray JNICALL Java_org_example_hashing_Hashing_digest(
    JNIEnv *env, jclass type, jstring algorithm, jbyteArray data) {
  const char *name = (*env)->GetStringUTFChars(env, algorithm, NULL);
  if (!name) return NULL;
  jbyte *bytes = (*env)->GetByteArrayElements(env, data, NULL);
  jbyteArray result = NULL;
  if (bytes) {
    unsigned char digest[HASHING_MAX_SIZE];
    jsize size = (jsize) hashing_digest(name, bytes, (*env)->GetArrayLength(env, data), digest);
    (*env)->ReleaseByteArrayElements(env, data, bytes, JNI_ABORT);
    if (size == 0) {
      (*env)->ThrowNew(env, (*env)->FindClass(env, "java/lang/IllegalArgumentException"), name);
    } else if ((result = (*env)->NewByteArray(env, size))) {
      (*env)->SetByteArrayRegion(env, result, 0, size, (const jbyte *) digest);
    }
  }
  (*env)->ReleaseStringUTFChars(env, algorithm, name);
  return result;
}
