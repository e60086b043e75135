package io.github.staticlib.closure;

import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.PathText;
import io.github.staticlib.objectfile.SharedLibrary;
import io.github.staticlib.platform.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Finds a shared library that another one needs, much as the system's loader would. */
final class LibrarySearch {
  private LibrarySearch() {}

  /** The folders in the RPATH of a library that lies in {@code beside}. */
  static List<Path> rpath(SharedLibrary library, Path beside) {
    return library.runPaths().stream()
        .flatMap(
            path ->
                PathText.resolve(beside, path.replaceFirst("^(\\$\\{?ORIGIN}?|@loader_path)", "."))
                    .stream())
        .toList();
  }

  static Optional<Path> find(String name, List<Path> folders, Platform platform)
      throws IOException {
    for (Path folder : PathText.parse(name).isPresent() ? folders : List.<Path>of()) {
      // Windows ignores case, and a machine that builds for it may not.
      Optional<Path> file =
          platform.isWindows()
              ? FileTrees.children(folder).stream()
                  .filter(child -> child.getFileName().toString().equalsIgnoreCase(name))
                  .findFirst()
              : Optional.of(folder.resolve(name).normalize());
      // Beside a C library lie linker scripts of such names, and the folders of other processors.
      if (file.filter(Files::isRegularFile).isPresent()
          && SharedLibrary.isFor(file.get(), platform.cpus())) {
        return file;
      }
    }
    return Optional.empty();
  }
}
