package io.github.staticlib.archive;

import io.github.staticlib.objectfile.NameTable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** The NUL-terminated names with which every kind of index ends. */
final class IndexNames {
  private final NameTable names;
  private final int[] ids;
  private final long size;

  IndexNames(List<ArchiveLayout.Entry> entries, NameTable names) {
    this(concatenate(entries), names);
  }

  IndexNames(int[] ids, NameTable names) {
    this.names = names;
    this.ids = ids;
    long total = 0;
    for (int id : ids) {
      total += names.storedSize(id);
    }
    this.size = total;
  }

  private static int[] concatenate(List<ArchiveLayout.Entry> entries) {
    int count = 0;
    for (ArchiveLayout.Entry entry : entries) {
      count += entry.symbols().length;
    }
    int[] ids = new int[count];
    int at = 0;
    for (ArchiveLayout.Entry entry : entries) {
      System.arraycopy(entry.symbols(), 0, ids, at, entry.symbols().length);
      at += entry.symbols().length;
    }
    return ids;
  }

  int count() {
    return ids.length;
  }

  /** In bytes. */
  long size() {
    return size;
  }

  /** Fills up with NULs. */
  void write(OutputStream out, long paddedSize) throws IOException {
    for (int id : ids) {
      names.write(id, out);
    }
    out.write(new byte[(int) (paddedSize - size)]);
  }
}
