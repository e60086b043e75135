/* Calls main, and exits with its result. */
  .globl _start
_start:
#if defined __i386__
  call main
  mov %eax, %ebx
  mov $1, %eax
  int $0x80
#elif defined __powerpc__
  stwu 1, -16(1)
  bl main
  li 0, 1
  sc
#else
  bl main
  mov x8, 93
  svc 0
#endif
