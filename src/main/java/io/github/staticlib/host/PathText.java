package io.github.staticlib.host;

import static java.util.stream.Collectors.joining;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns text from headers, link lines and CMake properties into paths, where it is one. */
public final class PathText {
  private static final Pattern DRIVE = Pattern.compile("^[A-Za-z]:(?=[/\\\\])");

  /**
   * What names no file on Windows once a drive is taken off: a reserved character, a name that ends
   * in a blank, or a device. So {@code a:b} is no path either, though Java parses it and may fail
   * with an error later, when it asks for the current folder of drive A.
   */
  private static final Pattern NOT_ON_WINDOWS =
      Pattern.compile("[<>:\"|?*\\x00-\\x1f]| (?:[/\\\\]|\\z)|^[/\\\\]{2}\\.(?:[/\\\\]|\\z)");

  /** A regular expression for the places in a script or an option where a path can start. */
  public static final String START = "(?:(?<![^\\s\"';=,:(\\[])|(?<=-[ILT]|-isystem|-include))";

  private PathText() {}

  public static Optional<Path> parse(String text) {
    return parse(text, Host.CURRENT);
  }

  static Optional<Path> parse(String text, Host host) {
    if (text.isEmpty()
        || (host.isWindows()
            && NOT_ON_WINDOWS.matcher(DRIVE.matcher(text).replaceFirst("drive")).find())) {
      return Optional.empty();
    }
    try {
      return Optional.of(Path.of(text));
    } catch (InvalidPathException notAPath) {
      return Optional.empty();
    }
  }

  /**
   * A regular expression for an absolute path with forward slashes, however text may spell it. On a
   * drive, that is in any case, and with backslashes, which a C string doubles.
   */
  public static String spellings(String path) {
    if (!DRIVE.matcher(path).find()) {
      return Pattern.quote(path);
    }
    return Stream.of(path.split("/", -1))
        .map(Pattern::quote)
        .collect(joining("[/\\\\]+", "(?iu:", ")"));
  }

  /** As {@link #spellings}, but not where it is only the start of a longer name. */
  public static String whole(String path) {
    return spellings(path) + "(?![^/\\\\\\s\"';,:)>$\\]])";
  }

  /** Relative text starts at {@code base}. The result is not normalized. */
  public static Optional<Path> resolve(Path base, String text) {
    return parse(text).map(base::resolve);
  }
}
