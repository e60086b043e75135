package io.github.staticlib.archive.hiding;

import java.util.Set;
import java.util.regex.Pattern;

/** C-level names that mean something to the JVM, a compiler, a linker or a runtime. */
final class WellKnownNames {
  /** What something outside the library looks up by name. */
  static final Pattern ENTRY_POINTS =
      anyOf(
          "Java_.*",
          "JavaCritical_.*",
          "JNI_On(Load|Unload).*",
          "Agent_On(Load|Attach|Unload).*",
          "staticlib_anchor_.*",
          "w?main",
          "w?WinMain",
          "DllMain");

  /** The same in every object, so that sharing them cannot bind to a wrong copy. */
  static final Pattern COMPILER_HELPERS =
      anyOf(
          "_?_(x86|i686)\\.get_pc_thunk\\..*",
          "__x86_(indirect|return)_thunk.*",
          "__llvm_(retpoline|lvi_thunk|slsblr_thunk)_.*",
          "__clang_call_terminate",
          "_?_(real|[xyz]mm)(@.*)?",
          "\\?\\?_C@.*",
          ".*__local_stdio_(printf|scanf)_options.*",
          "_?_llvm_profile_.*",
          "__covrec_.*",
          "__?_asan_globals_registered",
          "__hwasan_.*",
          "__swift_reflection_version",
          "_?fltused");

  /** What the program can have only one of: memory from one allocator is freed through another. */
  static final Pattern ALLOCATOR =
      anyOf(
          "malloc|calloc|realloc|reallocarray|free|free_(aligned_)?sized|cfree|p?valloc",
          "aligned_alloc|(posix_)?memalign|malloc_usable_size|malloc_size",
          "_Zn[wa][jmy](St11align_val_t)?(RKSt9nothrow_t)?",
          "_Zd[la]Pv[jmy]?(St11align_val_t)?(RKSt9nothrow_t)?",
          "\\?\\?(2|3|_U|_V)@Y[A-Z_]+(W4align_val_t@std@@)?(AE?BUnothrow_t@(std@|1)@)?@Z");

  /** Parts of a runtime, and hooks that a runtime or the linker calls by name. */
  static final Pattern RUNTIME =
      anyOf(
          "__wrap_.*",
          "__cxa_.*|_Unwind_.*|__g(xx|cc)_personality_.*|__dynamic_cast|__dso_handle",
          "__(de)?register_frame.*|__emutls_(get_address|register_common)",
          "_?_CxxFrameHandler.*|_?CxxThrowException|_?tls_(used|index)|_?load_config_used",
          "__(a|hwa|l|m|t|ub)san_.*|__sanitizer_.*|__cyg_profile_func_.*|__jit_debug_.*",
          "__stack_chk_(guard|fail)");

  /** The Objective-C runtime knows classes by their names in the source, whatever the symbol. */
  static final Pattern OBJECTIVE_C = anyOf("(l?_)?OBJC_.*", "\\.objc_.*");

  /** Rust mangles as C++ does, and adds a hash. Its {@code std} is not the C++ library's. */
  static final Pattern RUST = anyOf("_ZN.*17h\\p{XDigit}{16}E(\\..*)?");

  private static final Set<String> STANDARD_ROOTS =
      Set.of(
          "std",
          "stdext",
          "__gnu_cxx",
          "__gnu_debug",
          "__cxxabiv1",
          "__pstl",
          "type_info",
          "__mbstate_t",
          "_Mbstatet",
          "_IO_FILE",
          "tm");

  private WellKnownNames() {}

  /** Whether the outermost namespace or type belongs to the C++ standard library. */
  static boolean isStandard(String root) {
    return STANDARD_ROOTS.contains(root);
  }

  private static Pattern anyOf(String... alternatives) {
    return Pattern.compile(String.join("|", alternatives));
  }
}
