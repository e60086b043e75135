package io.github.staticlib.contents;

import static io.github.staticlib.host.FileTrees.slashed;

import io.github.staticlib.host.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Finds licence and notice files, and gives each a path below the licence folder. */
final class LicenceFiles {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)([\\w.]+[-_])?((un)?licen[cs]e|copying|copyright|notices?)([-_.][\\w.+-]*|\\d\\w*)?");
  private static final Pattern FOLDER = Pattern.compile("(?i)licen[cs]es?");
  private static final Pattern CODE =
      Pattern.compile(
          "(?i).*\\.(c|cc|cpp|cxx|h|hh|hpp|hxx|inc|s|o|obj|d|a|lib|so|dll|exe|java|py|pl|sh|bat|cmake|in|xml|json|ya?ml)");

  private static final Pattern PART =
      Pattern.compile("(?i)includes?|inc|src|sources?|lib(rary|64)?|docs?");

  /** Covers {@code upstream/build/cmake}. */
  private static final int MOST_LEVELS_UP = 2;

  /** By path below the licence folder. */
  final SortedMap<String, Path> taken = new TreeMap<>();

  private final Path module;
  private final Path source;
  private final Disk disk;
  private final Map<Path, List<Path>> byFolder = new HashMap<>();

  /** Paths that differ only in case are one on Windows and macOS. */
  private final Map<String, String> spellings = new HashMap<>();

  LicenceFiles(Path module, Path source, Disk disk) {
    this.module = module;
    this.source = source;
    this.disk = disk;
  }

  /** Takes those of the CMake project and of the module. Returns whether the former has its own. */
  boolean takeOwn() throws IOException {
    boolean ofSource = false;
    for (Path start : List.of(source, module)) {
      int levels = 0;
      for (Path folder = start; folder != null; folder = folder.getParent()) {
        boolean any = !take(folder).isEmpty();
        ofSource |= any && !module.startsWith(folder);
        boolean top = any || Files.exists(folder.resolve(".git"));
        // A module with no licence of its own has that of the build it is part of.
        boolean aroundModule = start.startsWith(module) && module.startsWith(folder);
        if (aroundModule
            ? top || !Files.exists(folder.resolveSibling("pom.xml"))
            : !folder.startsWith(module) && (top || levels++ == MOST_LEVELS_UP)) {
          break;
        }
      }
    }
    return ofSource;
  }

  /** The files in a folder, or in its subfolder for licences. */
  List<Path> in(Path folder) throws IOException {
    List<Path> files = byFolder.get(folder);
    if (files == null) {
      files = new ArrayList<>();
      for (Path child : disk.children(folder)) {
        String name = child.getFileName().toString();
        if (FOLDER.matcher(name).matches() && Files.isDirectory(child)) {
          disk.consulted.add(child);
          files.addAll(FileTrees.files(child));
        } else if (NAME.matcher(name).matches()) {
          files.add(child);
        }
      }
      files.removeIf(
          file ->
              CODE.matcher(file.getFileName().toString()).matches() || !Files.isRegularFile(file));
      byFolder.put(folder, files);
    }
    return files;
  }

  /** Whether a licence file in this folder is that of the project around it. */
  static boolean isPart(Path folder) {
    return PART.matcher(String.valueOf(folder.getFileName())).matches();
  }

  /** All files of a folder that holds only licences, each by its path below {@code place}. */
  static Map<String, Path> below(Path folder, String place) throws IOException {
    Map<String, Path> files = new TreeMap<>();
    FileTrees.files(folder)
        .forEach(file -> files.put(place + "/" + slashed(folder.relativize(file)), file));
    return files;
  }

  /** Takes the files in a folder, and returns their paths. */
  List<String> take(Path folder) throws IOException {
    int count = folder.getNameCount();
    String place =
        source.startsWith(folder) || module.startsWith(folder)
            ? ""
            : slashed(
                    folder.startsWith(source)
                        ? source.relativize(folder)
                        : folder.subpath(Math.max(0, count - (isPart(folder) ? 2 : 1)), count))
                + "/";
    Map<String, Path> files = new TreeMap<>();
    in(folder).forEach(file -> files.put(place + slashed(folder.relativize(file)), file));
    return take(files);
  }

  /** Takes those that exist. One whose path belongs to another text gets a number before it. */
  List<String> take(Map<String, Path> files) throws IOException {
    List<String> paths = new ArrayList<>();
    for (Map.Entry<String, Path> file : files.entrySet()) {
      if (disk.isFile(file.getValue())) {
        String free = file.getKey();
        for (int copy = 2; !isFree(free, file.getValue()); copy++) {
          free = copy + "/" + file.getKey();
        }
        spellings.putIfAbsent(free.toLowerCase(Locale.ROOT), free);
        taken.putIfAbsent(free, file.getValue());
        paths.add(free);
      }
    }
    return paths;
  }

  private boolean isFree(String path, Path file) throws IOException {
    Path other = taken.get(path);
    return other == null
        ? !spellings.containsKey(path.toLowerCase(Locale.ROOT))
        : Files.mismatch(other, file) < 0;
  }
}
