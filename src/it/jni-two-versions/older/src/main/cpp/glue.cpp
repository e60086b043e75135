#include <codec.h>

#include "older_Codec.h"

jstring Java_older_Codec_describe(JNIEnv *env, jclass) {
  return env->NewStringUTF(codec::describe().c_str());
}
