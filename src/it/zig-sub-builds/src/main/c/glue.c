#include <jni.h>
#include <unwind.h>

_Static_assert((char)200 == 200, "flags.cmake holds");
int cmake_alone(void), cmake_told(void), make_alone(void), configured(void), make_told(void);

static _Unwind_Reason_Code stop(struct _Unwind_Context *frame, void *seen) {
  *(int *)seen = 2;
  return _URC_END_OF_STACK;
}

JNIEXPORT jint JNICALL Java_demo_Main_answer(JNIEnv *env, jclass type) {
  /* Rust's standard library needs the unwinder like this. */
  int seen = 0;
  _Unwind_Backtrace(stop, &seen);
#ifdef MAKE_TOLD
  seen += make_told() - 10;
#endif
  return seen + cmake_alone() + cmake_told() + make_alone() + configured();
}
