package io.github.staticlib.objectfile.elf;

import io.github.staticlib.objectfile.ByteView;
import java.util.ArrayList;
import java.util.List;

/**
 * A program header.
 *
 * @param size in the file
 */
record ElfSegment(
    int type,
    boolean executable,
    long offset,
    long address,
    long size,
    long sizeInMemory,
    long alignment) {
  static final int LOAD = 1;
  static final int DYNAMIC = 2;
  static final int NOTE = 4;
  static final int TLS = 7;
  static final int GNU_STACK = 0x6474e551;

  /** The bytes are in the file's order. */
  static List<ElfSegment> all(ByteView bytes) {
    boolean wide = bytes.u8(4) == 2;
    int size = wide ? 56 : 32;
    ByteView headers =
        bytes.table(bytes.word(wide ? 32 : 28, wide), bytes.u16(wide ? 56 : 44), size);
    List<ElfSegment> segments = new ArrayList<>();
    for (long at = 0; at < headers.size(); at += size) {
      segments.add(
          new ElfSegment(
              headers.i32(at),
              (headers.i32(at + (wide ? 4 : 24)) & 1) != 0,
              headers.word(at + (wide ? 8 : 4), wide),
              headers.word(at + (wide ? 16 : 8), wide),
              headers.word(at + (wide ? 32 : 16), wide),
              headers.word(at + (wide ? 40 : 20), wide),
              headers.word(at + (wide ? 48 : 28), wide)));
    }
    return segments;
  }
}
