package io.github.staticlib.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/** Prepares names and lists for people to read. */
final class Texts {
  private static final int LISTED = 5;

  private Texts() {}

  /** Files do not say how their names are encoded: take UTF-8 where it fits, else ISO-8859-1. */
  static String decode(String rawBytes) {
    String decoded = new String(rawBytes.getBytes(ISO_8859_1), UTF_8);
    return decoded.indexOf(0xfffd) < 0 ? decoded : rawBytes;
  }

  /** Such as {@code a, b, c, d, e and 12 more}. */
  static String firstFew(List<String> items) {
    return String.join(", ", items.subList(0, Math.min(LISTED, items.size())))
        + andMore(items.size() - LISTED);
  }

  static String andMore(int count) {
    return count > 0 ? " and " + count + " more" : "";
  }
}
