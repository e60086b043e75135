package io.github.staticlib.closure;

import static java.util.Objects.requireNonNull;

import io.github.staticlib.archive.read.ImportLibraries;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.WindowsSdk;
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
import java.util.regex.Pattern;

/** Collects the shared libraries that ship, with those that they need in turn. */
final class SharedLibraries {
  private final Places places;
  private final Platform platform;
  private final List<Path> searchFolders;
  private final Log log;
  private final Map<String, Path> seen;
  private final List<ShippedFile> files = new ArrayList<>();
  private final Set<Shipped> indirect = new LinkedHashSet<>();

  SharedLibraries(Places places, Platform platform, List<Path> searchFolders, Log log) {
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
    SharedLibrary library = SharedLibrary.read(file);
    String soname = library.soname();
    String name = soname == null ? file.getFileName().toString() : lastPart(soname);
    if (soname != null && soname.contains("/") && !soname.startsWith("@rpath/")) {
      log.warn(
          places.label(file)
              + " calls itself "
              + soname
              + ", so programs will look for it there and not in the package."
              + " Give it a name without a folder (on macOS, @rpath/"
              + name
              + ").");
    }
    ship(file, name, library);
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
        dll = find(dllName.get(), file, List.of());
      }
      if (dll.isPresent()) {
        ship(dll.get(), dll.get().getFileName().toString(), SharedLibrary.read(dll.get()));
      } else if (platform.isWindows()) {
        log.warn(
            "The import library "
                + places.label(file)
                + " ships without "
                + dllName.orElse("its DLL")
                + ", which is not beside it. Name the DLL in the imported target's IMPORTED_LOCATION, or have consumers supply it.");
      }
    }
    return new Shipped(name, false);
  }

  private void ship(Path file, String name, SharedLibrary library) throws IOException {
    if (!isNew(file, name)) {
      return;
    }
    for (String needed : library.needed()) {
      String neededName = lastPart(needed);
      if (isPartOfTheSystem(needed)) {
        continue;
      }
      Optional<Path> found = find(neededName, file, LibrarySearch.rpath(library, folderOf(file)));
      if (found.isEmpty()) {
        warnIfMissing(file, needed);
      } else if (!places.isRuntime(found.get())
          // Homebrew's /usr/local/lib is a folder of the linker's, but no other Mac has its files.
          && (platform.isApple() || !places.isSystemFile(found.get()))) {
        if (!platform.isWindows() && !platform.isApple()) {
          indirect.add(new Shipped(neededName, true));
        }
        warnIfLoadedFromElsewhere(file, needed);
        String shippedName =
            platform.isWindows() ? found.get().getFileName().toString() : neededName;
        ship(found.get(), shippedName, SharedLibrary.read(found.get()));
      }
    }
    files.add(new ShippedFile(file, name, true));
  }

  /** By name, since the build machine need not have these as files, and the JVM is the user's. */
  private boolean isPartOfTheSystem(String needed) {
    return lastPart(needed).matches("(?i)(lib)?(jvm|jawt)\\.(dll|dylib|so)")
        || (platform.isWindows() && WindowsSdk.isSystemDll(needed))
        || (platform.isApple() && needed.matches("(/usr/lib|/System)/.*|@rpath/libswift.*"));
  }

  private void warnIfMissing(Path file, String needed) {
    String name = lastPart(needed);
    boolean onLinux = !platform.isWindows() && !platform.isApple();
    // A DLL of Windows that is not known by name has an import library among the linker's own.
    String ownFile = onLinux ? name : "lib" + name.toLowerCase(Locale.ROOT).replace(".dll", ".a");
    if (platform.isApple()
        || LibraryNames.find(List.of(ownFile), places.systemLibraries()).isEmpty()) {
      log.warn(
          places.label(file)
              + " needs "
              + needed
              + ", which is neither beside it nor "
              + (onLinux ? "on this system" : "known as part of the system")
              + ", so it does not ship. Put it in the same folder, or have consumers supply it.");
    }
  }

  private void warnIfLoadedFromElsewhere(Path file, String needed) {
    String name = lastPart(needed);
    if (!needed.matches("((@rpath|@loader_path|\\$\\{?ORIGIN}?)/)?" + Pattern.quote(name))) {
      log.warn(
          places.label(file)
              + " loads "
              + needed
              + " from there, and not the copy that ships beside it. "
              + (platform.isApple()
                  ? "Point it at the copy: install_name_tool -change "
                      + needed
                      + " @loader_path/"
                      + name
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

  private Optional<Path> find(String name, Path neededBy, List<Path> rpath) throws IOException {
    Path beside = folderOf(neededBy);
    List<Path> folders = new ArrayList<>(rpath);
    folders.addAll(
        List.of(beside, requireNonNull(neededBy.getParent()), beside.resolveSibling("bin")));
    folders.addAll(searchFolders);
    Path known = seen.get(name);
    return known == null ? LibrarySearch.find(name, folders, platform) : Optional.of(known);
  }

  private static Path folderOf(Path library) {
    return requireNonNull(FileTrees.real(library).getParent());
  }

  private static String lastPart(String name) {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }
}
