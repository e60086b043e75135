/* Compiled, never run. The object's header names the processor, and these symbols the C library. */
#if defined(__linux__) && defined(__has_include)
#if __has_include(<features.h>)
#include <features.h>
#if !defined(__GLIBC__) && !defined(__BIONIC__) && !defined(__UCLIBC__)
#define STATICLIB_MUSL
#endif
#endif
#endif

#ifdef __cplusplus
extern "C" {
#endif
#if defined(STATICLIB_MUSL)
int staticlib_abi_musl = 1;
#elif defined(__MINGW32__)
int staticlib_abi_mingw = 1;
#else
int staticlib_abi_default = 1;
#endif
#ifdef __cplusplus
}
#endif
