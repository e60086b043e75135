package io.github.staticlib.headerabi;

import io.github.staticlib.platform.Platform;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What compiler flags and the macros of system headers do to types. */
final class Flags {
  private static final Pattern CHANGES_TYPES =
      Pattern.compile(
          "-f(short-enums|short-wchar|pack-struct(=.*)?|unsigned-char|unsigned-bitfields"
              + "|abi-version=.*|sso-struct=.*)"
              + "|-m(no-ms-bitfields|ms-bitfields|align-double|long-double-\\d+|\\d+bit-long-double)"
              + "|[-/](Zp\\d*|J|Zc:wchar_t-)");
  private static final Pattern STANDARD = Pattern.compile("[-/]std[=:](?:gnu|c)\\+\\+(\\w+)");

  /** For each kind of flag, the macros that the compiler then sets or leaves out. */
  private static final List<Map.Entry<Pattern, Pattern>> IMPLIED =
      List.of(
          implies(
              "-m(arch=|cpu=|fpu=|avx|sse[34]|ssse|fma).*|[-/]arch:.*",
              "__(AVX\\w*|SSE[34]\\w*|SSSE3|FMA)__|__ARM_(NEON\\w*|FEATURE_\\w+)"),
          implies("-fopenmp(=.*)?|[-/]openmp.*", "_OPENMP"),
          implies("-fno-exceptions|[-/]EHs-.*", "__EXCEPTIONS|__cpp_exceptions|_CPPUNWIND"),
          implies("-fno-rtti|[-/]GR-", "__GXX_RTTI|__cpp_rtti|_CPPRTTI"),
          implies("[-/]fsanitize=.*", "__SANITIZE_\\w+|(address|thread|memory)_sanitizer"),
          implies("-ffast-math|-Ofast", "__FAST_MATH__"));

  private Flags() {}

  static boolean changesTypes(String flag) {
    return CHANGES_TYPES.matcher(flag).matches();
  }

  /** The flag of the library's that gives the macro another state than a consumer has. */
  static Optional<String> implying(String macro, List<String> flags, int consumersStandard) {
    if (macro.equals(OutlineReader.CXX_LEVEL)) {
      // No compiler in use defaults to less than C++14.
      return flags.stream()
          .filter(flag -> standard(flag) > Math.max(14, consumersStandard))
          .findAny();
    }
    return IMPLIED.stream()
        .filter(rule -> rule.getValue().matcher(macro).matches())
        .flatMap(rule -> flags.stream().filter(rule.getKey().asMatchPredicate()))
        .findFirst();
  }

  /** The identifiers of the system's types that a macro changes. */
  static Optional<Pattern> systemTypesChangedBy(String macro, String value, Platform platform) {
    boolean narrow = isNarrow(platform);
    String types =
        switch (macro) {
          case "_GLIBCXX_USE_CXX11_ABI" -> value.equals("0") ? "std::(\\w*string|list)" : "";
          case "_GLIBCXX_DEBUG", "_ITERATOR_DEBUG_LEVEL", "_HAS_ITERATOR_DEBUGGING" ->
              "std::(vector|deque|list|\\w*map|\\w*set|\\w*string)";
          case "_FILE_OFFSET_BITS" ->
              isWithoutEffect(macro, platform) ? "" : "off_t|ino_t|struct stat";
          case "_TIME_BITS", "_USE_32BIT_TIME_T" -> narrow ? "time_t|timeval|timespec" : "";
          case "UNICODE", "_UNICODE" -> platform.isWindows() ? "_?TCHAR|LPC?TSTR" : "";
          case "FD_SETSIZE" -> "fd_set";
          default -> "";
        };
    return types.isEmpty()
        ? Optional.empty()
        : Optional.of(Pattern.compile("\\b(" + types + ")\\b"));
  }

  /** Offsets in files have 64 bits anyway on such a system. */
  static boolean isWithoutEffect(String macro, Platform platform) {
    return (macro.equals("_FILE_OFFSET_BITS") || macro.startsWith("_LARGEFILE"))
        && !isNarrow(platform)
        && platform.abi() != Platform.Abi.MINGW;
  }

  private static boolean isNarrow(Platform platform) {
    return platform.cpus().stream().anyMatch(cpu -> cpu.endsWith("32"));
  }

  private static int standard(String flag) {
    Matcher standard = STANDARD.matcher(flag);
    if (!standard.matches()) {
      return 0;
    }
    return switch (standard.group(1)) {
      case "17", "1z" -> 17;
      case "20", "2a" -> 20;
      case "23", "2b", "latest" -> 23;
      case "26", "2c" -> 26;
      default -> 0;
    };
  }

  private static Map.Entry<Pattern, Pattern> implies(String flags, String macros) {
    return Map.entry(Pattern.compile(flags), Pattern.compile(macros));
  }
}
