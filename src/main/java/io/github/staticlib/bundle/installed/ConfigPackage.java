package io.github.staticlib.bundle.installed;

import io.github.staticlib.cmake.install.InstallRule;
import io.github.staticlib.cmake.install.Installation;
import io.github.staticlib.plan.Layout;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A package that the project's own install offers to {@code find_package}.
 *
 * @param config the installed path of its Config file, which may be an export or not exist
 * @param exports the installed paths of the export files in and below that folder
 */
record ConfigPackage(String name, String config, List<String> exports) {
  private static final Pattern CONFIG =
      Pattern.compile("(\\w[\\w.+-]*?)(?:Config|-config)\\.cmake");
  private static final Pattern EXPORT =
      Pattern.compile("(\\w[\\w.+-]*?)[-_]?(?i:targets|exports?).*");

  /** Both are installed paths. */
  static List<ConfigPackage> find(Collection<String> files, Collection<String> exports) {
    Map<String, ConfigPackage> packages = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String path : files) {
      Matcher name = CONFIG.matcher(fileName(path));
      if (name.matches() && isSearched(path, name.group(1))) {
        packages.putIfAbsent(name.group(1), of(name.group(1), path, exports));
      }
    }
    // An export that no Config file leads to is named by its own file.
    for (String path : packages.isEmpty() ? exports : List.<String>of()) {
      Matcher name = EXPORT.matcher(fileName(path));
      if (name.matches()) {
        packages.putIfAbsent(
            name.group(1),
            of(
                name.group(1),
                Installation.tidy(path + "/../" + name.group(1) + "Config.cmake"),
                exports));
      }
    }
    return List.copyOf(packages.values());
  }

  String folder() {
    return Layout.parent(config);
  }

  /** Whether the file lies in or below its folder. */
  boolean owns(String path) {
    return folder().isEmpty() ? !path.contains("/") : path.startsWith(folder() + "/");
  }

  /** The names that its version file may have. */
  List<String> versionFiles() {
    return Stream.of("Version.cmake", "-version.cmake")
        .map(ending -> config.replaceFirst("\\.cmake$", ending))
        .toList();
  }

  /**
   * Whether {@code find_package} would take this file, so that the package's own takes its name.
   */
  boolean isEntry(String path) {
    return path.equals(config) || versionFiles().contains(path);
  }

  /** Where its files go. In the plugin's own folder, their names could be taken. */
  String place(Layout layout) {
    return folder().equalsIgnoreCase(layout.cmakeFolder()) ? Layout.CMAKE + "_" + name : folder();
  }

  /** Where one of its files goes. */
  String placeOf(String path, Layout layout) {
    String below = path.substring(folder().isEmpty() ? 0 : folder().length() + 1);
    return Installation.tidy("./" + place(layout) + "/" + (isEntry(path) ? "_" : "") + below);
  }

  private static ConfigPackage of(String name, String config, Collection<String> exports) {
    String folder = Layout.parent(config);
    return new ConfigPackage(
        name,
        config,
        exports.stream()
            .filter(path -> folder.isEmpty() || path.startsWith(folder + "/"))
            .toList());
  }

  /** {@code find_package} looks in folders that are named like the package, or cmake. */
  private static boolean isSearched(String config, String name) {
    String folder = Layout.parent(config);
    return !Installation.isOutside(config)
        && !InstallRule.isDocumentation(config)
        && (folder.isEmpty()
            || folder.matches("(?i)(.*/)?(cmake|" + Pattern.quote(name) + "[^/]*)"));
  }

  private static String fileName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
