#include <demo.h>
#include <inline.h>
#include <jni.h>
#include <tiny.h>

int codec(void), fetched(void), outside(void), found(void), copied(void), acme(void), nameless(void), text(void);

int demo(void) {
  return TINY + INLINE + codec() + fetched() + outside() + found() + copied() + acme() + nameless() + text();
}

JNIEXPORT jint JNICALL Java_org_example_demo_Main_answer(JNIEnv *env, jclass type) { return demo(); }
