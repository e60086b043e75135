package io.github.staticlib.headerabi;

import io.github.staticlib.support.CSource;
import java.util.ArrayList;
import java.util.List;

/** Splits C or C++ into the lines that the preprocessor sees. */
final class SourceLines {

  private final String text;
  private final List<String> lines = new ArrayList<>();
  private final StringBuilder line = new StringBuilder();

  private SourceLines(String text) {
    this.text = text;
  }

  /**
   * The text has one character a byte. The lines are stripped and never empty, and hold no
   * comments. Only a directive keeps the content of its literals.
   */
  static List<String> of(String text) {
    String plain = text.replace("\r\n", "\n").replace('\r', '\n').replace("\\\n", "");
    return new SourceLines(plain).split();
  }

  private List<String> split() {
    int at = CSource.start(text);
    while (at < text.length()) {
      char c = text.charAt(at);
      int comment = c == '/' ? CSource.skipComment(text, at) : at;
      int literal = CSource.skipLiteral(text, at);
      if (comment > at) {
        append(' ');
        at = comment;
      } else if (literal > at) {
        line.append(line.indexOf("#") == 0 ? text.substring(at, literal) : "\"\"");
        at = literal;
      } else if (c == '\n') {
        endLine();
        at++;
      } else {
        append(c);
        at++;
      }
    }
    endLine();
    return lines;
  }

  private void append(char c) {
    if (c > ' ' || !line.isEmpty()) {
      line.append(c);
    }
  }

  private void endLine() {
    if (!line.isEmpty()) {
      lines.add(line.toString().strip());
      line.setLength(0);
    }
  }
}
