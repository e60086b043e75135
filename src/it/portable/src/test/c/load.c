/* Stands in for a JVM of the target platform: loads the JNI library, and exits with its answer. */
#ifdef _WIN32
#include <windows.h>
#define dlopen(path, mode) LoadLibraryExA(path, NULL, LOAD_WITH_ALTERED_SEARCH_PATH)
#define dlsym GetProcAddress
#else
#include <dlfcn.h>
#endif

int main(int count, char **arguments) {
  void *library = dlopen(arguments[1], RTLD_NOW);
  if (!library) return 1;
  return ((int (*)(void *, void *)) dlsym(library, "Java_demo_Main_answer"))(0, 0);
}
