package io.github.staticlib.zig;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.staticlib.host.Executables;
import io.github.staticlib.host.Host;
import io.github.staticlib.host.ProcessRunner;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A Zig installation.
 *
 * @param cache the folder in which it keeps the runtimes that it has compiled
 */
record Zig(Path executable, String version, String cache) {
  static final String TESTED_VERSIONS = "0.15.2 and 0.16.0";

  /**
   * These turn off Zig's defaults: debug information (a later -g wins over -s), a sanitizer without
   * -O, NDEBUG with -O, and an error for __DATE__.
   */
  static final String OPTIONS = "-s -fno-sanitize=undefined -UNDEBUG -Wno-date-time";

  private static final String REMEDY =
      "Install Zig from its download page or with your package manager, and put it on the PATH or"
          + " name it in <zigExecutable>. The plugin was tested with Zig "
          + TESTED_VERSIONS
          + ".";
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:x(\\p{XDigit}{2})|(.))");

  /** {@code named} is the user's choice: a program name, or an absolute path. */
  static Zig locate(@Nullable String named, Map<String, String> environment, Host host)
      throws IOException {
    Path executable =
        Executables.find(named == null ? "zig" : named, environment, host)
            .orElseThrow(
                () ->
                    new BuildFailure(
                        named == null
                            ? "<platforms> are built with Zig, but there is no zig on the PATH."
                            : "<zigExecutable> names " + named + ", but there is no such program.",
                        REMEDY));
    return described(
        executable, ProcessRunner.query(List.of(executable.toString(), "env"), environment));
  }

  /** Reads what {@code zig env} printed, which is JSON before 0.15 and Zig's own notation since. */
  static Zig described(Path executable, List<String> output) {
    Optional<String> version = field("version", output);
    Optional<String> cache = field("global_cache_dir", output);
    if (version.isEmpty() || cache.isEmpty()) {
      List<String> lines = new ArrayList<>(Words.first(5, output));
      lines.add(
          0,
          executable + " is not a working Zig: zig env printed no version or no cache directory.");
      lines.add(REMEDY);
      throw new BuildFailure(String.join("\n", lines));
    }
    return new Zig(executable, version.get(), cache.get());
  }

  /** Zig changes its options between minor versions. */
  boolean isTested() {
    return version.matches("0\\.1[56]\\..*");
  }

  private static Optional<String> field(String name, List<String> output) {
    Pattern line = Pattern.compile("\\s*[.\"]" + name + "\"?\\s*[=:]\\s*\"(.*)\",?\\s*");
    return output.stream()
        .map(line::matcher)
        .filter(Matcher::matches)
        .map(found -> unescape(found.group(1)))
        .findFirst();
  }

  /** {@code \xNN} is one byte of UTF-8. */
  private static String unescape(String text) {
    String bytes =
        ESCAPE
            .matcher(new String(text.getBytes(UTF_8), ISO_8859_1))
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        found.group(1) == null
                            ? found.group(2)
                            : Character.toString(Integer.parseInt(found.group(1), 16))));
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }
}
