package io.github.staticlib.closure;

import static java.util.Objects.requireNonNull;

import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.PathText;
import io.github.staticlib.host.WindowsSdk;
import io.github.staticlib.objectfile.SharedLibrary;
import io.github.staticlib.platform.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One library that a shared library loads, as a {@code DT_NEEDED} entry names it. {@link
 * SharedLibraries} decides which of these ship in a package, and {@link NeededLibraries} which ship
 * in a jar.
 *
 * @param entry a file name, or a path that may start with {@code @rpath}
 * @param rpath the folders in the RPATH of the library that loads it
 */
record NeededLibrary(Path neededBy, String entry, List<Path> rpath, Platform platform) {

  /** All that a library loads, except for the libraries of the operating system and the JVM. */
  static List<NeededLibrary> of(Path file, Platform platform) throws IOException {
    SharedLibrary library = SharedLibrary.read(file);
    Path folder = folderOf(file);
    List<Path> rpath =
        library.rpaths().stream()
            .map(path -> path.replaceFirst("^(\\$\\{?ORIGIN}?|@loader_path)", "."))
            .flatMap(path -> PathText.resolve(folder, path).stream())
            .toList();
    return library.needed().stream()
        .map(entry -> new NeededLibrary(file, entry, rpath, platform))
        .filter(needed -> !needed.isPartOfTheSystem())
        .toList();
  }

  String name() {
    return fileName(entry);
  }

  /** Whether a copy in the folder of the library that needs it would be loaded. */
  boolean isRelocatable() {
    return entry.matches("((@rpath|@loader_path|\\$\\{?ORIGIN}?)/)?" + Pattern.quote(name()));
  }

  /** Searches the folders in order, much as the system's loader would. */
  Optional<Path> findIn(List<Path> folders) throws IOException {
    String name = name();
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

  String notFoundWarning(PathOwners places) {
    return "%s needs %s, which was not found, so it does not ship. "
            .formatted(places.label(neededBy), entry)
        + "Put both libraries into the same directory, or have users install the missing one.";
  }

  /** By name, since the build machine need not have these as files, and the JVM is the user's. */
  private boolean isPartOfTheSystem() {
    return name().matches("(?i)(lib)?(jvm|jawt)\\.(dll|dylib|so)")
        || (platform.isWindows() && WindowsSdk.isSystemDll(name()))
        || (platform.isApple() && entry.matches("(/usr/lib|/System)/.*|@rpath/libswift.*"));
  }

  static Path folderOf(Path library) {
    return requireNonNull(FileTrees.real(library).getParent());
  }

  static String fileName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }
}
