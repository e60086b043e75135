package io.github.staticlib.archive.hiding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.List;

/** Names between the user's text and symbol tables, where each character is one byte. */
final class NameText {
  private static final int SHOWN = 4;

  private NameText() {}

  static String toSymbolBytes(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  static String fromSymbolBytes(String bytes) {
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }

  /** Such as {@code a, b, c, d and 12 more}. */
  static String some(Collection<String> names) {
    List<String> sorted = names.stream().distinct().sorted().toList();
    String shown = String.join(", ", sorted.subList(0, Math.min(SHOWN, sorted.size())));
    return sorted.size() > SHOWN ? shown + " and " + (sorted.size() - SHOWN) + " more" : shown;
  }
}
