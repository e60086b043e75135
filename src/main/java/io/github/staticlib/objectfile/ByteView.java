package io.github.staticlib.objectfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Bytes from an untrusted file. Every read outside them throws {@link MalformedObjectException}, so
 * offsets and sizes from the file can be passed unchecked. Text is ISO-8859-1.
 */
public final class ByteView {
  private final ByteBuffer buffer;
  private final int size;

  private ByteView(ByteBuffer buffer) {
    this.buffer = buffer;
    this.size = buffer.limit();
  }

  /** A little-endian view of the buffer's remaining bytes. */
  public static ByteView of(ByteBuffer buffer) {
    return new ByteView(buffer.slice().order(ByteOrder.LITTLE_ENDIAN));
  }

  public ByteView withOrder(ByteOrder order) {
    return order == order() ? this : new ByteView(buffer.slice().order(order));
  }

  public ByteOrder order() {
    return buffer.order();
  }

  public int size() {
    return size;
  }

  /** A buffer of its own over the same bytes, in this view's order. */
  public ByteBuffer buffer() {
    return buffer.slice().order(order());
  }

  public boolean contains(long offset, long length) {
    return offset >= 0 && length >= 0 && offset <= size - length;
  }

  public ByteView slice(long offset, long length) {
    return new ByteView(buffer.slice(check(offset, length), (int) length).order(order()));
  }

  public ByteView from(long offset) {
    return slice(offset, size - check(offset, 0));
  }

  /** The bytes of {@code count} entries. Once this returns, the count is safe to allocate for. */
  public ByteView table(long offset, long count, int entrySize) {
    if (count < 0 || count > size) {
      throw new MalformedObjectException(
          "it is truncated or damaged: " + size + " bytes cannot hold " + count + " entries");
    }
    return slice(offset, count * entrySize);
  }

  public int u8(long offset) {
    return buffer.get(check(offset, 1)) & 0xff;
  }

  public int u16(long offset) {
    return buffer.getShort(check(offset, 2)) & 0xffff;
  }

  public int i32(long offset) {
    return buffer.getInt(check(offset, 4));
  }

  public long u32(long offset) {
    return i32(offset) & 0xffffffffL;
  }

  public long i64(long offset) {
    return buffer.getLong(check(offset, 8));
  }

  /** A field of eight bytes in a 64-bit file, and of four in a 32-bit one. */
  public long word(long offset, boolean wide) {
    return wide ? i64(offset) : u32(offset);
  }

  public byte[] bytes(long offset, long length) {
    int start = check(offset, length);
    byte[] copy = new byte[(int) length];
    buffer.get(start, copy);
    return copy;
  }

  /** All whole 32-bit words. An array is far quicker to search until the JIT has warmed up. */
  public int[] words() {
    int[] words = new int[size / 4];
    buffer.asIntBuffer().get(words);
    return words;
  }

  public String text(long offset, long length) {
    return new String(bytes(offset, length), ISO_8859_1);
  }

  /** The text of a field that is filled up with NULs. */
  public String paddedText(long offset, long fieldLength) {
    int start = check(offset, fieldLength);
    int length = 0;
    while (length < fieldLength && buffer.get(start + length) != 0) {
      length++;
    }
    return text(offset, length);
  }

  /** The text up to the next NUL. */
  public String terminatedText(long offset) {
    String text = paddedText(offset, size - check(offset, 0));
    check(offset + text.length(), 1);
    return text;
  }

  public boolean startsWith(String prefix) {
    return hasAt(0, prefix);
  }

  public boolean hasAt(long offset, String text) {
    if (!contains(offset, text.length())) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      if (buffer.get((int) offset + i) != (byte) text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private int check(long offset, long length) {
    if (!contains(offset, length)) {
      throw outside(offset, length);
    }
    return (int) offset;
  }

  private MalformedObjectException outside(long offset, long length) {
    return new MalformedObjectException(
        "it is truncated or damaged: %s bytes are wanted at offset %s of a part that has %s"
            .formatted(Long.toUnsignedString(length), Long.toUnsignedString(offset), size));
  }
}
