package io.github.staticlib.archive;

import java.nio.file.Path;

/** A run of bytes in a file. */
record Region(Path file, long offset, long size) {
  Region part(long start, long length) {
    return new Region(file, offset + start, length);
  }
}
