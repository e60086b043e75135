package io.github.staticlib.objectfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Numbers symbol names from 0, and stores each once, as bytes. A large library uses its names
 * hundreds of thousands of times; as strings in a hash map they took most of the time of a merge.
 * Safe to use from any thread; the numbers depend on which thread comes first.
 */
public final class NameTable {
  private static final int FIRST_PAGE_SIZE = 1 << 10;

  /** Just below a size at which collectors give an array a region of its own and never move it. */
  private static final int MAX_PAGE_SIZE = (1 << 20) - 64;

  private static final int HASH = 0;
  private static final int PAGE = 1;
  private static final int START = 2;
  private static final int LENGTH = 3;
  private static final int FIELDS = 4;

  /** Names end with a NUL here, as in an archive's index. */
  private final List<byte[]> pages = new ArrayList<>(List.of(new byte[FIRST_PAGE_SIZE]));

  private int pageUsed;
  private int[] entries = new int[16 * FIELDS];
  private int count;

  /** Open addressing, at most half full. Holds a name's number plus 1. */
  private int[] slots = new int[32];

  public synchronized int size() {
    return count;
  }

  public synchronized String name(int id) {
    int at = id * FIELDS;
    return new String(
        pages.get(entries[at + PAGE]), entries[at + START], entries[at + LENGTH], ISO_8859_1);
  }

  /** Where {@link #write} puts each name, and last the size of them all. */
  public synchronized long[] offsets(int[] ids) {
    long[] offsets = new long[ids.length + 1];
    for (int i = 0; i < ids.length; i++) {
      offsets[i + 1] = offsets[i] + entries[ids[i] * FIELDS + LENGTH] + 1;
    }
    return offsets;
  }

  /** Ends each name with a NUL. */
  public synchronized void write(int[] ids, OutputStream out) throws IOException {
    int next = 0;
    while (next < ids.length) {
      next = writeRun(ids, next, out);
    }
  }

  /** The names that one object brought lie side by side. Returns where the run ends. */
  private int writeRun(int[] ids, int first, OutputStream out) throws IOException {
    int page = entries[ids[first] * FIELDS + PAGE];
    int last = first;
    while (last + 1 < ids.length
        && ids[last + 1] == ids[last] + 1
        && entries[ids[last + 1] * FIELDS + PAGE] == page) {
      last++;
    }
    int start = entries[ids[first] * FIELDS + START];
    int end = entries[ids[last] * FIELDS + START] + entries[ids[last] * FIELDS + LENGTH] + 1;
    out.write(pages.get(page), start, end - start);
    return last + 1;
  }

  /** The numbers of the names that contain the character. */
  public synchronized List<Integer> idsOfNamesWith(char character) {
    List<Integer> ids = new ArrayList<>();
    int id = 0;
    for (int page = 0; page < pages.size(); page++) {
      // Searching a page at a time is much quicker than a name at a time.
      boolean inPage = new String(pages.get(page), ISO_8859_1).indexOf(character) >= 0;
      for (; id < count && entries[id * FIELDS + PAGE] == page; id++) {
        if (inPage && name(id).indexOf(character) >= 0) {
          ids.add(id);
        }
      }
    }
    return ids;
  }

  static int hash(byte[] source, int start, int length) {
    int hash = 0;
    for (int i = start; i < start + length; i++) {
      hash = hash * 0x01000193 + source[i];
    }
    // Names that differ in their last byte must not fill neighbouring slots.
    hash *= 0x9e3779b9;
    return hash ^ (hash >>> 15);
  }

  /** The caller holds this table's lock, so that it can take it once for many names. */
  int add(byte[] source, int start, int length, int hash) {
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      int at = (slots[slot] - 1) * FIELDS;
      if (entries[at + HASH] == hash && matches(at, source, start, length)) {
        return slots[slot] - 1;
      }
    }
    store(source, start, length, hash);
    slots[slot] = ++count;
    if (count * FIELDS == entries.length) {
      grow();
    }
    return count - 1;
  }

  private boolean matches(int at, byte[] source, int start, int length) {
    int from = entries[at + START];
    return Arrays.equals(
        pages.get(entries[at + PAGE]),
        from,
        from + entries[at + LENGTH],
        source,
        start,
        start + length);
  }

  private void store(byte[] source, int start, int length, int hash) {
    byte[] page = pages.get(pages.size() - 1);
    if (length >= page.length - pageUsed) {
      page = new byte[Math.max(length + 1, (int) Math.min(MAX_PAGE_SIZE, 4L * page.length))];
      pages.add(page);
      pageUsed = 0;
    }
    System.arraycopy(source, start, page, pageUsed, length);
    int at = count * FIELDS;
    entries[at + HASH] = hash;
    entries[at + PAGE] = pages.size() - 1;
    entries[at + START] = pageUsed;
    entries[at + LENGTH] = length;
    pageUsed += length + 1;
  }

  private void grow() {
    entries = Arrays.copyOf(entries, 2 * entries.length);
    slots = new int[2 * slots.length];
    int mask = slots.length - 1;
    for (int id = 0; id < count; id++) {
      int slot = entries[id * FIELDS + HASH] & mask;
      while (slots[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      slots[slot] = id + 1;
    }
  }
}
