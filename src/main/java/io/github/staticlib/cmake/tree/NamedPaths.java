package io.github.staticlib.cmake.tree;

import io.github.staticlib.host.PathText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the files and folders whose absolute paths stand in a text, such as a command or a build
 * file. It knows no grammar: it tries each way in which a path may end, and keeps what exists.
 */
public final class NamedPaths {
  private static final Pattern BEFORE =
      Pattern.compile("(?<=^|[\\s\"'=,;:@<>(]|-[A-Za-z]|-isystem|file:///)");
  private static final List<Pattern> ENDINGS =
      List.of(
          Pattern.compile("(?:[^\\s\"';,|<>()=$\\\\]++|\\$[ :$]|\\\\[^\"']|\\$)++"),
          Pattern.compile("(?:[^\\s\"|$\\\\]++|\\$[ :$]|\\\\[^\"']|\\$)++"),
          Pattern.compile("[^\"';\r\n]{1,1000}+(?=[\"';\r\n]|$)"));
  private static final Pattern ESCAPE = Pattern.compile("\\$([ :$])|\\\\([ #$])|\\\\$");

  private final Map<String, Optional<Path>> tried = new HashMap<>();

  public Set<Path> in(String text) {
    Set<Path> paths = new TreeSet<>();
    Matcher before = BEFORE.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
    for (int at = 0; at < text.length(); at++) {
      if (startsPath(text, at) && before.region(at, at).lookingAt()) {
        for (Pattern ending : ENDINGS) {
          Matcher path = ending.matcher(text).region(at, text.length());
          if (path.lookingAt()) {
            tried.computeIfAbsent(path.group(), NamedPaths::existing).ifPresent(paths::add);
          }
        }
      }
    }
    return paths;
  }

  /** A slash, or a drive, whose colon Ninja escapes. */
  private static boolean startsPath(String text, int at) {
    return text.charAt(at) == '/' || text.startsWith(":", at + 1) || text.startsWith("$:", at + 1);
  }

  /** No root, and no address such as {@code //host/file}, which Windows would look up. */
  private static Optional<Path> existing(String text) {
    return PathText.parse(ESCAPE.matcher(text).replaceAll("$1$2").replaceFirst("^/+", "/"))
        .filter(path -> path.isAbsolute() && path.getNameCount() > 0)
        .filter(path -> Files.isRegularFile(path) || Files.isDirectory(path))
        .map(DependencyRecords::spelled);
  }
}
