package io.github.staticlib.request;

import static io.github.staticlib.host.FileTrees.slashed;
import static java.util.Objects.requireNonNullElse;

import io.github.staticlib.manifest.Manifests;
import io.github.staticlib.platform.Version;
import io.github.staticlib.support.BuildFailure;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads parameter values as people write them. Maven passes an empty element as null. */
public final class Values {
  private static final List<String> BUILD_TYPES =
      List.of("Debug", "Release", "RelWithDebInfo", "MinSizeRel");
  private static final List<String> GENERATORS =
      List.of(
          "Ninja",
          "Ninja Multi-Config",
          "Unix Makefiles",
          "MinGW Makefiles",
          "NMake Makefiles",
          "Xcode");
  private static final Pattern DURATION = Pattern.compile("(?i)(\\d{1,9})\\s*(s|sec|m|min|h)?");
  private static final Pattern LIBRARY_NAMES =
      Pattern.compile("(?:(?:-l|-pthread\\b|\\w)[\\w.:+-]*+\\s*+)++");
  private static final Pattern ARGUMENT = Pattern.compile("\"[^\"]*\"|'[^']*'|\\S+");

  private Values() {}

  public static @Nullable String text(@Nullable String value) {
    return value == null || value.isBlank() ? null : value.strip();
  }

  /** Values that may hold commas, one an element or line. */
  public static List<String> texts(@Nullable List<String> values) {
    return split(values, "\\R");
  }

  /** Values that hold no comma, semicolon or blank, so these can only separate them. */
  public static List<String> names(@Nullable List<String> values) {
    return split(values, "[,;\\s]+");
  }

  /** An element that is no existing file may be a list. */
  public static List<String> paths(@Nullable List<String> values, Path base) {
    return texts(values).stream()
        .flatMap(
            value ->
                exists(base, value) ? Stream.of(value) : split(List.of(value), "[,;]").stream())
        .toList();
  }

  /** C++ signatures hold commas, but only between brackets. */
  public static List<String> symbols(@Nullable List<String> values) {
    return texts(values).stream()
        .flatMap(
            value ->
                split(List.of(value), value.matches(".*([(<]|operator).*") ? ";" : "[,;]").stream())
        .toList();
  }

  /** Flags such as {@code -Wl,-z,now} keep their commas, and {@code -framework X} its blank. */
  public static List<String> libraries(@Nullable List<String> values) {
    return texts(values).stream()
        .flatMap(value -> split(List.of(value), value.contains("-Wl,") ? ";" : "[,;]").stream())
        .flatMap(
            value ->
                LIBRARY_NAMES.matcher(value).matches()
                    ? names(List.of(value)).stream()
                    : Stream.of(value))
        .toList();
  }

  /** An element that starts with an option and a blank is a piece of a command line. */
  public static List<String> arguments(@Nullable List<String> values) {
    return texts(values).stream()
        .flatMap(
            value ->
                value.matches("--?[\\w-]+\\s.*")
                    ? ARGUMENT
                        .matcher(value)
                        .results()
                        .map(word -> word.group().replaceFirst("^([\"'])(.*)\\1$", "$2"))
                    : Stream.of(value))
        .toList();
  }

  /** Patterns for the files below a folder, which may start with {@code ./} or with that folder. */
  public static List<String> patterns(@Nullable List<String> values, Path folder) {
    String start = "^(" + Pattern.quote(slashed(folder) + "/") + "|/)?(\\./)*";
    return split(values, "[,;]|\\R").stream()
        .map(value -> value.replace('\\', '/').replaceAll("(?<=.)/(\\.?/)+", "/"))
        .map(value -> value.replaceFirst(start, ""))
        .map(value -> value.isEmpty() || value.equals(".") ? "**" : value)
        .toList();
  }

  public static SortedMap<String, String> map(@Nullable Map<String, String> values) {
    SortedMap<String, String> map = new TreeMap<>();
    if (values != null) {
      values.forEach((name, value) -> map.put(name, requireNonNullElse(value, "")));
    }
    // Written as a list, all entries have one name, and Maven keeps only the last.
    map.forEach(
        (name, value) -> {
          if (name.matches("define|definition|option|property|variable|env|environmentVariable|arg")
              && value.contains("=")) {
            String[] parts = value.replaceFirst("^-D", "").split("=", 2);
            throw new BuildFailure(
                "<%1$s>%2$s</%1$s> would set a variable named %1$s.".formatted(name, value),
                "Use the variable's name as the element's name: write <%1$s>%2$s</%1$s>."
                    .formatted(parts[0], parts[1]));
          }
        });
    return map;
  }

  /** An override replaces the entry of its name, whatever type either of them gives it. */
  public static SortedMap<String, String> defines(
      @Nullable Map<String, String> values, Map<String, String> overrides) {
    SortedMap<String, String> defines = map(values);
    overrides.forEach(
        (name, value) -> {
          if (untyped(name).isBlank()) {
            throw new BuildFailure(
                "-Dstaticlib.defines." + name + " names no variable.",
                "Write -Dstaticlib.defines.NAME=" + value + ".");
          }
          defines.keySet().removeIf(other -> untyped(other).equals(untyped(name)));
          defines.put(name, value);
        });
    return defines;
  }

  private static String untyped(String variable) {
    return variable.replaceFirst(":[A-Z]+$", "");
  }

  public static @Nullable Version glibc(@Nullable String value) {
    String text = text(value);
    if (text == null) {
      return null;
    }
    return Version.parse(text.replaceFirst("(?i)^glibc[ _-]?", ""))
        .filter(version -> version.toString().matches("2\\.\\d+(\\.\\d+)?"))
        .orElseThrow(
            () -> invalid("oldestGlibc", text, "Give a glibc version, such as 2.17 or 2.28."));
  }

  /** The choice that the value spells, in any case of letters. */
  public static String oneOf(String parameter, String value, List<String> choices) {
    return choices.stream()
        .filter(value.strip()::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () -> invalid(parameter, value, "Use one of: " + String.join(", ", choices) + "."));
  }

  /** Reads a parameter whose value is {@code fail} or {@code warn}. */
  public static boolean failsOn(String parameter, @Nullable String value) {
    String choice = requireNonNullElse(text(value), "fail");
    return oneOf(parameter, choice, List.of("fail", "warn")).equals("fail");
  }

  public static @Nullable String buildType(@Nullable String value) {
    String type = text(value);
    return type == null
        ? null
        : BUILD_TYPES.stream()
            .filter(type::equalsIgnoreCase)
            .findFirst()
            .orElse(name("buildType", type, type));
  }

  public static @Nullable String generator(@Nullable String value) {
    String name = text(value);
    return name == null
        ? null
        : GENERATORS.stream().filter(name::equalsIgnoreCase).findFirst().orElse(name);
  }

  public static String name(String parameter, @Nullable String value, String fallback) {
    String name = requireNonNullElse(text(value), fallback);
    if (!Manifests.isName(
        name.replace("{platform}", parameter.equals("classifier") ? "platform" : "{"))) {
      throw new BuildFailure(
          "<%s> cannot be %s: it becomes part of file names and CMake names."
              .formatted(parameter, name),
          "Use letters, digits and _ . + - only.");
    }
    return name;
  }

  public static @Nullable Duration timeout(@Nullable String value) {
    String text = text(value);
    if (text == null) {
      return null;
    }
    Matcher simple = DURATION.matcher(text);
    try {
      Duration limit =
          Duration.parse(
              simple.matches()
                  ? "PT" + simple.group(1) + requireNonNullElse(simple.group(2), "s").charAt(0)
                  : text);
      return limit.isZero() || limit.isNegative() ? null : limit;
    } catch (DateTimeParseException e) {
      throw invalid("timeout", text, "Give seconds, or a number with a unit, as in 90, 15m or 2h.");
    }
  }

  /** As Maven's own plugins read it: one character switches it off. */
  public static @Nullable Instant timestamp(@Nullable String value) {
    String text = text(value);
    if (text != null && text.matches("\\d{1,12}")) {
      return Instant.ofEpochSecond(Long.parseLong(text));
    }
    try {
      return text == null || text.length() < 2 ? null : OffsetDateTime.parse(text).toInstant();
    } catch (DateTimeParseException e) {
      throw new BuildFailure(
          "The outputTimestamp " + text + " is not a valid timestamp.",
          "Write it as 2026-01-01T00:00:00Z, or as seconds since 1970.");
    }
  }

  private static BuildFailure invalid(String parameter, String value, String remedy) {
    return new BuildFailure("<" + parameter + "> cannot be " + value + ".", remedy);
  }

  private static boolean exists(Path base, String value) {
    String path = value.replace('\\', '/');
    return new File(path).isAbsolute()
        ? new File(path).exists()
        : new File(base.toFile(), path).exists();
  }

  private static List<String> split(@Nullable List<String> values, String separator) {
    return values == null
        ? List.of()
        : values.stream()
            .filter(Objects::nonNull)
            .flatMap(value -> Arrays.stream(value.split(separator, -1)))
            .map(String::strip)
            .filter(value -> !value.isEmpty())
            .toList();
  }
}
