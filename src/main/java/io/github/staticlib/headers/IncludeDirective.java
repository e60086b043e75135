package io.github.staticlib.headers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.staticlib.support.CSource;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An {@code #include} whose file name is written out, or a {@code #define} that may stand in for
 * one.
 *
 * @param start where the name begins in the text
 */
record IncludeDirective(String name, boolean quoted, boolean viaMacro, int start, int end) {
  private static final Pattern DIRECTIVE =
      Pattern.compile(
          "#[ \\t]*(?:include|import|embed|define[ \\t]+\\w+)[ \\t]*(?:\"([^\"\\r\\n]+)\"|<([^>\\r\\n]+)>)");

  /** Finds them under every {@code #if}, but not in comments. The text has one character a byte. */
  static List<IncludeDirective> scan(String text) {
    List<IncludeDirective> directives = new ArrayList<>();
    Matcher directive = DIRECTIVE.matcher(text);
    boolean lineStart = true;
    int at = CSource.start(text);
    while (at < text.length()) {
      char c = text.charAt(at);
      int comment = CSource.skipComment(text, at);
      int literal = CSource.skipLiteral(text, at);
      if (comment > at) {
        at = comment;
      } else if (c == '#' && lineStart && directive.region(at, text.length()).lookingAt()) {
        int group = directive.group(1) != null ? 1 : 2;
        String name =
            new String(directive.group(group).getBytes(ISO_8859_1), UTF_8).replace('\\', '/');
        directives.add(
            new IncludeDirective(
                name,
                group == 1,
                directive.group().substring(1).stripLeading().startsWith("define"),
                directive.start(group),
                directive.end(group)));
        at = directive.end();
        lineStart = false;
      } else if (literal > at) {
        at = literal;
        lineStart = false;
      } else {
        lineStart = c == '\n' || c == '\r' || (lineStart && Character.isWhitespace(c));
        at = lineStart ? at + 1 : CSource.skipPlain(text, at + 1);
      }
    }
    return directives;
  }
}
