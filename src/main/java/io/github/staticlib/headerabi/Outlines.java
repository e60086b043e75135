package io.github.staticlib.headerabi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.staticlib.headerabi.Outline.Include;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.PathText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds and reads each file once. Only in shipped headers does the code matter. */
final class Outlines {
  /** Anything larger is a table of data. */
  private static final long LARGEST = 16 << 20;

  private final Set<Path> shipped;
  private final Map<Path, Outline> known = new HashMap<>();
  private final Map<Path, Optional<Path>> real = new HashMap<>();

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

  Optional<Path> beside(Path includer, Include include) {
    return include.quoted() ? file(includer.resolveSibling(""), include.name()) : Optional.empty();
  }

  /** The real path of the file with this name, if the folder has one. */
  Optional<Path> file(Path folder, String name) {
    return PathText.resolve(folder, name)
        .flatMap(path -> real.computeIfAbsent(path, Outlines::realFile));
  }

  private static Optional<Path> realFile(Path path) {
    return path.toFile().isFile() ? Optional.of(FileTrees.real(path)) : Optional.empty();
  }
}
