package io.github.staticlib.it;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.staticlib.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Reads linked programs and shared libraries of any platform, with LLVM's tools. */
public final class Binaries {
  private Binaries() {}

  /** The names that a shared library exports, sorted, without Mach-O's underscore. */
  public static List<String> exports(Path library) {
    String name = library.toString();
    if (name.endsWith(".dll")) {
      return find("Name: (\\S+)", "llvm-readobj", "--coff-exports", library);
    }
    return name.endsWith(".dylib")
        ? find("^\\p{XDigit}+ [A-Z] _(\\S+)", "llvm-nm", "--arch=all", library)
        : find("^\\p{XDigit}+ [B-Za-z] (\\S+)", "llvm-nm", "--dynamic", library);
  }

  /** The shared libraries that the loader must find for it, sorted. */
  public static List<String> needs(Path binary) {
    return find("^  (\\S+)$", "llvm-readobj", "--needed-libs", binary);
  }

  /** The processors of a Mach-O file in Apple's spelling, sorted. */
  public static List<String> slices(Path binary) {
    return find("^Arch: (\\S+)", "llvm-readobj", "--file-headers", binary).stream()
        .map(name -> name.replace("aarch64", "arm64"))
        .toList();
  }

  public static boolean holds(Path binary, String text) throws IOException {
    return Files.readString(binary, ISO_8859_1).contains(text);
  }

  private static List<String> find(String pattern, String tool, String option, Path file) {
    return Pattern.compile(pattern, Pattern.MULTILINE)
        .matcher(Tools.run(file.getParent(), tool, option, file))
        .results()
        .map(match -> match.group(1))
        .distinct()
        .sorted()
        .toList();
  }
}
