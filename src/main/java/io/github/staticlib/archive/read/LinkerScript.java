package io.github.staticlib.archive.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.staticlib.objectfile.RawNames;
import io.github.staticlib.support.BuildFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the GNU linker scripts that stand in for a library, as glibc's {@code libm.a} does. */
public final class LinkerScript {
  private static final int MAX_SIZE = 1 << 20;
  private static final Set<String> LISTS = Set.of("INPUT", "GROUP");
  private static final Set<String> NOT_NAMES = Set.of("(", ")", "AS_NEEDED");

  /** A comment, or in group 1 a token. Blanks, commas and semicolons only separate tokens. */
  private static final Pattern COMMENT_OR_TOKEN =
      Pattern.compile(
          "(?s)/\\*.*?(?:\\*/|\\z)|#[^\\n]*"
              // A quoted name, a parenthesis, or a word, which also ends where a comment starts.
              + "|(\"[^\"]*\"?|[()]|(?:[^\\x00-\\x20,;()\"/]|/(?!\\*))++)");

  private LinkerScript() {}

  /** The paths and {@code -lname} entries of INPUT, GROUP and AS_NEEDED, as written. */
  public static List<String> inputs(Path script) throws IOException {
    if (Files.size(script) > MAX_SIZE) {
      throw new BuildFailure(
          "The linker script " + script + " is larger than the limit of 1 MiB.",
          "Link the libraries that it names instead.");
    }
    List<String> tokens = tokens(Files.readString(script, ISO_8859_1));
    List<String> inputs = new ArrayList<>();
    int depth = 0;
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i);
      if (token.equals("(") && (depth > 0 || opensList(tokens, i))) {
        depth++;
      } else if (depth > 0 && token.equals(")")) {
        depth--;
      } else if (depth > 0 && !NOT_NAMES.contains(token)) {
        inputs.add(RawNames.decode(token.replace("\"", "")));
      }
    }
    if (depth > 0) {
      throw new BuildFailure(
          "The linker script " + script + " is truncated: a list of inputs is not closed.",
          "Replace it with an intact copy.");
    }
    return inputs;
  }

  static boolean matches(String text) {
    List<String> tokens = tokens(text);
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).equals("(") && opensList(tokens, i)) {
        return true;
      }
    }
    return false;
  }

  private static boolean opensList(List<String> tokens, int parenthesis) {
    return parenthesis > 0 && LISTS.contains(tokens.get(parenthesis - 1));
  }

  /** A quoted name keeps its quotes, so that it is never taken for a keyword. */
  private static List<String> tokens(String text) {
    return COMMENT_OR_TOKEN
        .matcher(text)
        .results()
        .map(found -> found.group(1))
        .filter(Objects::nonNull)
        .toList();
  }
}
