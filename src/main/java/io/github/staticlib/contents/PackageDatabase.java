package io.github.staticlib.contents;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** A package manager's record of what it has installed. */
interface PackageDatabase {
  /** The package that a file belongs to. The path is real. */
  Optional<Origin> owner(Path file) throws IOException;
}
