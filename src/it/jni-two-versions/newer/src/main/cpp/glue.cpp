#include <codec.h>

#include "newer_Codec.h"

jstring Java_newer_Codec_describe(JNIEnv *env, jclass) {
  return env->NewStringUTF(codec::describe().c_str());
}
