package io.github.staticlib.objectfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

/** Goes between text and the names in binary files, which are held as one character a byte. */
public final class RawNames {
  private RawNames() {}

  public static String encode(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  /** Files do not say how their names are encoded: take UTF-8 where it fits, else ISO-8859-1. */
  public static String decode(String raw) {
    String decoded = new String(raw.getBytes(ISO_8859_1), UTF_8);
    return decoded.indexOf(0xfffd) < 0 ? decoded : raw;
  }
}
