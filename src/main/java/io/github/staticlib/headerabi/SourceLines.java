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
      if (c == '\n') {
        endLine();
        at++;
      } else if (c <= ' ' && line.isEmpty()) {
        at++;
      } else {
        at = appendFrom(at);
      }
    }
    endLine();
    return lines;
  }

  /** Appends the comment, literal or code that starts here, and returns its end. */
  private int appendFrom(int at) {
    int end = CSource.skipComment(text, at);
    if (end > at) {
      line.append(line.isEmpty() ? "" : " ");
      return end;
    }
    end = CSource.skipLiteral(text, at);
    if (end > at) {
      line.append(line.indexOf("#") == 0 ? text.substring(at, end) : "\"\"");
      return end;
    }
    end = CSource.skipPlain(text, at + 1);
    line.append(text.substring(at, end));
    return end;
  }

  private void endLine() {
    if (!line.isEmpty()) {
      lines.add(line.toString().strip());
      line.setLength(0);
    }
  }
}
