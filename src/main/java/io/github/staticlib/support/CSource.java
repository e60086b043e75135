package io.github.staticlib.support;

/** The parts of C and C++ text in which a directive or a brace means nothing. */
public final class CSource {
  private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

  private CSource() {}

  /** Where the code starts, in a text that has one character a byte. */
  public static int start(String text) {
    return text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0;
  }

  /** The next place where a comment, a literal, a directive or a line may start or end. */
  public static int skipPlain(String text, int start) {
    int length = text.length();
    for (int at = start; at < length; at++) {
      char c = text.charAt(at);
      if (c <= '/' && (c == '\n' || c == '/' || c == '"' || c == '\'' || c == '#' || c == '\r')) {
        return at;
      }
    }
    return length;
  }

  /** The end of the comment that starts here, before any line break; else the same place. */
  public static int skipComment(String text, int at) {
    if (text.charAt(at) != '/') {
      return at;
    }
    if (text.startsWith("/*", at)) {
      return after(text, "*/", at + 2);
    }
    int end = at;
    if (text.startsWith("//", at)) {
      while (!isLineEnd(text, end)) {
        end++;
      }
    }
    return end;
  }

  /**
   * The end of the literal that starts here; else the same place. Only a raw string goes past its
   * line, so a stray apostrophe cannot hide the rest of the file.
   */
  public static int skipLiteral(String text, int start) {
    char quote = text.charAt(start);
    if (quote != '"' && (quote != '\'' || isDigitSeparator(text, start))) {
      return start;
    }
    if (quote == '"' && text.startsWith("R", start - 1)) {
      String head = text.substring(start + 1, Math.min(start + 18, text.length()));
      String delimiter = head.substring(0, Math.max(0, head.indexOf('(')));
      if (head.contains("(") && delimiter.matches("[^\\s\")\\\\]*")) {
        return after(text, ")" + delimiter + "\"", start);
      }
    }
    int at = start + 1;
    while (!isLineEnd(text, at)) {
      char c = text.charAt(at++);
      if (c == quote) {
        break;
      }
      if (c == '\\') {
        at++;
      }
    }
    return Math.min(at, text.length());
  }

  private static boolean isDigitSeparator(String text, int at) {
    int start = at;
    while (start > 0 && Character.isLetterOrDigit(text.charAt(start - 1))) {
      start--;
    }
    return Character.isDigit(text.charAt(start));
  }

  private static boolean isLineEnd(String text, int at) {
    return at >= text.length() || text.charAt(at) == '\n' || text.charAt(at) == '\r';
  }

  private static int after(String text, String end, int from) {
    int found = text.indexOf(end, from);
    return found < 0 ? text.length() : found + end.length();
  }
}
