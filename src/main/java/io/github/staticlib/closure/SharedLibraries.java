package io.github.staticlib.closure;

import static java.util.Objects.requireNonNull;

import io.github.staticlib.archive.read.ImportLibraries;
import io.github.staticlib.linker.LibraryNames;
import io.github.staticlib.objectfile.SharedLibrary;
import io.github.staticlib.plan.ExternalDependencies.Shipped;
import io.github.staticlib.plan.ExternalDependencies.ShippedFile;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Collects the shared libraries that ship in a package, with their transitive dependencies. */
final class SharedLibraries {
  private final PathOwners places;
  private final Platform platform;
  private final List<Path> searchFolders;
  private final Log log;
  private final Map<String, Path> seen;
  private final List<ShippedFile> files = new ArrayList<>();
  private final Set<Shipped> indirect = new LinkedHashSet<>();

  SharedLibraries(PathOwners places, Platform platform, List<Path> searchFolders, Log log) {
    this.places = places;
    this.platform = platform;
    this.searchFolders = searchFolders;
    this.log = log;
    seen = platform.isWindows() ? new TreeMap<>(String.CASE_INSENSITIVE_ORDER) : new HashMap<>();
  }

  /** Each library comes after those that it needs. */
  List<ShippedFile> files() {
    return List.copyOf(files);
  }

  /**
   * Those that other shipped libraries need. A program's RPATH serves only the libraries that it
   * names itself.
   */
  List<Shipped> indirect() {
    return List.copyOf(indirect);
  }

  Shipped add(Path file, boolean alwaysNeeded) throws IOException {
    String soname = SharedLibrary.read(file).soname();
    String name = soname == null ? file.getFileName().toString() : NeededLibrary.fileName(soname);
    if (soname != null && soname.contains("/") && !soname.startsWith("@rpath/")) {
      log.warn(
          "%s has the soname %s, so programs will look for it at that path and not in the package. "
                  .formatted(places.label(file), soname)
              + "Give it a soname without a directory (on macOS, the install name @rpath/%s)."
                  .formatted(name));
    }
    ship(file, name);
    if (alwaysNeeded) {
      indirect.add(new Shipped(name, true));
    }
    return new Shipped(name, false);
  }

  /** {@code relatives} are the files of the target that the import library belongs to. */
  Shipped addImportLibrary(Path file, List<Path> relatives) throws IOException {
    String name = file.getFileName().toString();
    if (isNew(file, name)) {
      files.add(new ShippedFile(file, name, false));
      Optional<String> dllName = ImportLibraries.dllName(file);
      Optional<Path> dll =
          relatives.stream()
              .filter(
                  path ->
                      path.toString().matches("(?i).*\\.dll")
                          && Files.isRegularFile(path)
                          && dllName
                              .map(path.getFileName().toString()::equalsIgnoreCase)
                              .orElse(true))
              .findFirst();
      if (dll.isEmpty() && dllName.isPresent()) {
        dll = find(new NeededLibrary(file, dllName.get(), List.of(), platform));
      }
      if (dll.isPresent()) {
        ship(dll.get(), dll.get().getFileName().toString());
      } else if (platform.isWindows()) {
        log.warn(
            "The import library %s ships without %s, which was not found. "
                    .formatted(places.label(file), dllName.orElse("its DLL"))
                + "Set the imported target's IMPORTED_LOCATION to the DLL, or have consumers supply it.");
      }
    }
    return new Shipped(name, false);
  }

  private void ship(Path file, String name) throws IOException {
    if (!isNew(file, name)) {
      return;
    }
    for (NeededLibrary needed : NeededLibrary.of(file, platform)) {
      Path found = find(needed).orElse(null);
      if (found == null) {
        warnIfMissing(needed);
      } else if (!places.isRuntime(found)
          // Homebrew's /usr/local/lib is a folder of the linker's, but no other Mac has its files.
          && (platform.isApple() || !places.isSystemFile(found))) {
        if (platform.isElf()) {
          indirect.add(new Shipped(needed.name(), true));
        }
        warnIfLoadedFromElsewhere(needed);
        ship(found, platform.isWindows() ? found.getFileName().toString() : needed.name());
      }
    }
    files.add(new ShippedFile(file, name, true));
  }

  private void warnIfMissing(NeededLibrary needed) {
    String name = needed.name();
    // A DLL of Windows that is not known by name has an import library among the linker's own.
    String systemFile =
        platform.isElf() ? name : "lib" + name.toLowerCase(Locale.ROOT).replace(".dll", ".a");
    if (platform.isApple()
        || LibraryNames.find(List.of(systemFile), places.systemLibraries()).isEmpty()) {
      log.warn(needed.notFoundWarning(places));
    }
  }

  private void warnIfLoadedFromElsewhere(NeededLibrary needed) {
    if (!needed.isRelocatable()) {
      log.warn(
          "%s loads %s by that path, so the copy in the package will not be used. "
                  .formatted(places.label(needed.neededBy()), needed.entry())
              + (platform.isApple()
                  ? "Point it at the copy: install_name_tool -change %s @loader_path/%s"
                      .formatted(needed.entry(), needed.name())
                  : "Link it again, against a copy that has a soname."));
    }
  }

  private boolean isNew(Path file, String name) throws IOException {
    Path earlier = seen.putIfAbsent(name, file);
    if (earlier != null && Files.mismatch(earlier, file) >= 0) {
      throw new BuildFailure(
          "Two different shared libraries are both loaded as " + name + ":",
          "  " + places.label(earlier),
          "  " + places.label(file),
          "Leave one out with <excludes>.");
    }
    return earlier == null;
  }

  private Optional<Path> find(NeededLibrary needed) throws IOException {
    Path beside = NeededLibrary.folderOf(needed.neededBy());
    List<Path> folders = new ArrayList<>(needed.rpath());
    folders.addAll(
        List.of(
            beside, requireNonNull(needed.neededBy().getParent()), beside.resolveSibling("bin")));
    folders.addAll(searchFolders);
    Path known = seen.get(needed.name());
    return known == null ? needed.findIn(folders) : Optional.of(known);
  }
}
