package io.github.staticlib.cmake.tree;

import static io.github.staticlib.host.FileTrees.slashed;

import io.github.staticlib.host.PathText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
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
  private static final String SEPARATORS = " \t\r\n\"'=,;:@<>(";
  private static final List<Pattern> ENDINGS =
      List.of(
          Pattern.compile("(?:[^\\s\"';,|<>()=$\\\\]++|\\$[ :$]|\\\\[^\"']|\\$)++"),
          Pattern.compile("(?:[^\\s\"|$\\\\]++|\\$[ :$]|\\\\[^\"']|\\$)++"),
          Pattern.compile("[^\"';\r\n]{1,1000}+(?=[\"';\r\n]|$)"));
  private static final Pattern OPTION_VALUE =
      Pattern.compile("([@=])(\"[^\"]+\"|(?<=\".)[^\"]+|[^\\s\"=@,]+)");
  private static final Pattern ESCAPE = Pattern.compile("\\$([ :$])|\\\\([ #$])|\\\\$");

  private final Map<String, Optional<Path>> tried = new HashMap<>();

  public Set<Path> in(String text) {
    Set<Path> paths = new TreeSet<>();
    for (int at = 0; at < text.length(); at++) {
      if (startsPath(text, at) && startsWord(text, at)) {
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

  /** Also the values of options that are relative, and all that response files name. */
  Set<Path> inCommand(String command, Path directory) throws IOException {
    Set<Path> paths = new TreeSet<>();
    Set<Path> responseFiles = new HashSet<>();
    for (Deque<String> texts = new ArrayDeque<>(List.of(command)); !texts.isEmpty(); ) {
      String text = texts.pop();
      paths.addAll(in(text));
      for (Matcher option = OPTION_VALUE.matcher(text); option.find(); ) {
        Optional<Path> file =
            PathText.resolve(directory, option.group(2).replace("\"", ""))
                .flatMap(path -> tried.computeIfAbsent(slashed(path), NamedPaths::existing));
        file.ifPresent(paths::add);
        if (file.isPresent() && option.group(1).equals("@") && responseFiles.add(file.get())) {
          texts.add(ObjectInputs.text(file.get()));
        }
      }
    }
    return paths;
  }

  /** A slash, or a drive, whose colon Ninja escapes. */
  private static boolean startsPath(String text, int at) {
    char next = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
    return text.charAt(at) == '/' || next == ':' || (next == '$' && text.startsWith(":", at + 2));
  }

  /** After a separator, an option such as {@code -I} or {@code -iquote}, or the scheme of a URL. */
  private static boolean startsWord(String text, int at) {
    int name = at;
    while (name > 0 && Character.isLetter(text.charAt(name - 1))) {
      name--;
    }
    int start = name < at && text.startsWith("-", name - 1) ? name - 1 : at;
    return start == 0
        || SEPARATORS.indexOf(text.charAt(start - 1)) >= 0
        || text.startsWith("file:///", at - "file:///".length());
  }

  /** No root, and no address such as {@code //host/file}, which Windows would look up. */
  private static Optional<Path> existing(String text) {
    return PathText.parse(ESCAPE.matcher(text).replaceAll("$1$2").replaceFirst("^/+", "/"))
        .filter(path -> path.isAbsolute() && path.getNameCount() > 0)
        .filter(path -> Files.isRegularFile(path) || Files.isDirectory(path))
        .map(DependencyRecords::spelled);
  }
}
