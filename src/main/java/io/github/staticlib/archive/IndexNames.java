package io.github.staticlib.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * The NUL-terminated names with which every kind of index ends.
 *
 * @param size in bytes
 */
record IndexNames(List<String> names, long size) {
  static IndexNames of(List<ArchiveLayout.Entry> entries) {
    List<String> names = new ArrayList<>();
    for (ArchiveLayout.Entry entry : entries) {
      names.addAll(entry.symbols());
    }
    long size = 0;
    for (String name : names) {
      size += name.length() + 1;
    }
    return new IndexNames(names, size);
  }

  int count() {
    return names.size();
  }

  /** Fills up with NULs. */
  void write(OutputStream out, long paddedSize) throws IOException {
    for (String name : names) {
      out.write(name.getBytes(ISO_8859_1));
      out.write(0);
    }
    out.write(new byte[(int) (paddedSize - size)]);
  }
}
