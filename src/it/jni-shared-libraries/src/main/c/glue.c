#include "demo_Main.h"

/* Named like its folder, so the linker stores the name as the end of the RPATH. */
int core(void);

JNIEXPORT jint JNICALL Java_demo_Main_answer(JNIEnv *env, jclass type) {
  return core() + 1;
}
