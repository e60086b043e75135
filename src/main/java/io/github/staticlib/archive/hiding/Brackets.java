package io.github.staticlib.archive.hiding;

/** Walks demangled text without looking into template arguments or parameter lists. */
final class Brackets {
  private static final String OPERATOR = "operator";

  private Brackets() {}

  /** The position after the bracket that closes the one at {@code open}. */
  static int skip(String text, int open) {
    // Within other brackets, < and > may be comparisons.
    int angles = 0;
    int others = 0;
    for (int at = open; at < text.length(); at++) {
      char c = text.charAt(at);
      if ("([{".indexOf(c) >= 0) {
        others++;
      } else if (")]}".indexOf(c) >= 0) {
        others--;
      } else if (others == 0 && c == '<' && !isComparison(text, at)) {
        angles++;
      } else if (others == 0 && c == '>' && !isComparison(text, at)) {
        angles--;
      }
      if (angles <= 0 && others <= 0) {
        return at + 1;
      }
    }
    return text.length();
  }

  /** Whether the rest of the name is an operator or a compiler's label, brackets and all. */
  static boolean startsLastPart(String text, int at) {
    int end = at + OPERATOR.length();
    return text.charAt(at) == '`'
        || (text.startsWith(OPERATOR, at)
            && (at == 0 || !Character.isJavaIdentifierPart(text.charAt(at - 1)))
            && end < text.length()
            && !Character.isJavaIdentifierPart(text.charAt(end)));
  }

  static String scopeOf(String name) {
    int end = 0;
    int at = 0;
    while (at < name.length() && !startsLastPart(name, at)) {
      if (name.startsWith("::", at)) {
        end = at;
      }
      at = "<({".indexOf(name.charAt(at)) >= 0 ? skip(name, at) : at + 1;
    }
    return name.substring(0, end);
  }

  static String withoutTemplateArguments(String name) {
    StringBuilder plain = new StringBuilder();
    int at = 0;
    while (at < name.length() && !startsLastPart(name, at)) {
      if (name.charAt(at) == '<') {
        at = skip(name, at);
      } else {
        plain.append(name.charAt(at++));
      }
    }
    return plain.append(name, at, name.length()).toString();
  }

  /** Demanglers write {@code (a)<(b)}, {@code (a) << (b)} and {@code (a)>=(b)}. */
  private static boolean isComparison(String text, int at) {
    if (text.charAt(at) == '>') {
      return text.startsWith("=", at + 1) || text.startsWith("-", at - 1);
    }
    int before = at - 1;
    while (before >= 0 && " <".indexOf(text.charAt(before)) >= 0) {
      before--;
    }
    return text.startsWith(")", before) && !text.startsWith("operator()", before - 9);
  }
}
