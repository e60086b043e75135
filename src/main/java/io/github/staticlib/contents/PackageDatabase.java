package io.github.staticlib.contents;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** A package manager's record of what it has installed. */
interface PackageDatabase {
  /** The package that a file belongs to. The path is real. */
  Optional<Origin> owner(Path file) throws IOException;

  /** A header of the system's says little: it may belong to a library that is not inside. */
  default boolean knowsHeaders() {
    return false;
  }
}
