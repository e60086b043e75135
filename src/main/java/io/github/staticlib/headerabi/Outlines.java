package io.github.staticlib.headerabi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Reads each file once. Only in shipped headers does the code matter. */
final class Outlines {
  /** Anything larger is a table of data. */
  private static final long LARGEST = 16 << 20;

  private final Set<Path> shipped;
  private final Map<Path, Outline> known = new HashMap<>();

  Outlines(Set<Path> shipped) {
    this.shipped = shipped;
  }

  Outline of(Path file) throws IOException {
    Outline outline = known.get(file);
    if (outline == null) {
      String text =
          Files.isRegularFile(file) && Files.size(file) <= LARGEST
              ? Files.readString(file, ISO_8859_1)
              : "";
      boolean binary = text.indexOf('\0') >= 0;
      outline = binary ? Outline.empty() : OutlineReader.read(text, shipped.contains(file));
      known.put(file, outline);
    }
    return outline;
  }
}
