package io.github.staticlib.objectfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** The names that a symbol or section table points at. Not thread-safe. */
public final class StringTable {
  /** Names overlap by design, but a damaged table could make every one as long as the file. */
  private static final int MAX_EXPANSION = 64;

  private static final int MIN_BUDGET = 4 << 20;

  private final ByteView bytes;
  private final String text;
  private long budget;

  public StringTable(ByteView bytes) {
    this.bytes = bytes;
    // One bulk copy: searching and cutting a String is fast even before the JIT has warmed up.
    this.text = new String(bytes.bytes(0, bytes.size()), ISO_8859_1);
    this.budget = MIN_BUDGET + (long) MAX_EXPANSION * bytes.size();
  }

  /** The name that ends at the next NUL. */
  public String at(long offset) {
    int end = bytes.contains(offset, 1) ? text.indexOf(0, (int) offset) : -1;
    return at(offset, end < 0 ? -1 : end - offset);
  }

  public String at(long offset, long length) {
    if (!bytes.contains(offset, length)) {
      throw new MalformedObjectException("a name lies outside its string table");
    }
    budget -= length;
    if (budget < 0) {
      throw new MalformedObjectException("its names add up to far more than its string table");
    }
    return text.substring((int) offset, (int) (offset + length));
  }

  public boolean startsWith(long offset, String prefix) {
    return bytes.contains(offset, 0) && text.startsWith(prefix, (int) offset);
  }
}
