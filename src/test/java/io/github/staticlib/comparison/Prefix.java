package io.github.staticlib.comparison;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An installed tree: the project's own, or an unpacked package. */
record Prefix(Path root) {
  private static final Pattern CONFIG = Pattern.compile("(.+)(Config|-config)\\.cmake");
  private static final Pattern LIBRARY = Pattern.compile(".+\\.(a|lib|dylib|so(\\.\\d.*)?)");

  /** The names to try with {@code find_package}. */
  SortedSet<String> packageNames() throws IOException {
    SortedSet<String> names = new TreeSet<>();
    for (Path file : Trees.files(root)) {
      Matcher config = CONFIG.matcher(file.getFileName().toString());
      if (config.matches()) {
        names.add(config.group(1));
      }
    }
    return names;
  }

  /** Each library once, by its real path. */
  SortedSet<Path> libraries() throws IOException {
    SortedSet<Path> libraries = new TreeSet<>();
    for (Path file : Trees.files(root)) {
      if (isLibrary(file.getFileName().toString())) {
        libraries.add(file.toRealPath());
      }
    }
    return libraries;
  }

  /** Those of a link line's items that are libraries in this tree, by their real paths. */
  List<Path> librariesAmong(List<String> linkItems) throws IOException {
    List<Path> libraries = new ArrayList<>();
    for (String item : linkItems) {
      if (holds(item) && isLibrary(item)) {
        libraries.add(Path.of(item).toRealPath());
      }
    }
    return libraries;
  }

  boolean holds(String path) {
    return path.startsWith(Trees.slashed(root) + "/");
  }

  /** The text as it would read for any other tree. */
  String anonymous(String text) {
    return text.replace(Trees.slashed(root), "<prefix>");
  }

  static boolean isLibrary(String name) {
    return LIBRARY.matcher(name).matches();
  }

  static boolean isStatic(Path library) {
    return library.toString().matches(".*\\.(a|lib)");
  }
}
