package io.github.staticlib.plan;

import io.github.staticlib.manifest.Coordinates;
import io.github.staticlib.manifest.Manifest;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;

/**
 * All that is decided about a package. Writing it needs nothing else.
 *
 * @param libraries the merged library, and then the project's own archives
 * @param requirements those of the merged library; the others' stand in the project's exports
 * @param packages the names that the project's own install offers to {@code find_package}
 * @param files by path, all that is not generated from the rest
 */
public record PackagePlan(
    Coordinates coordinates,
    Layout layout,
    List<Library> libraries,
    Requirements requirements,
    List<ProjectPackage> packages,
    List<PkgConfig> pkgConfigs,
    SortedMap<String, PlannedFile> files) {

  /**
   * A static library.
   *
   * @param file where it is made; for the merged library, that is its place in the package
   * @param inputs the files that are merged into it, each with its origin; none for the project's
   *     own
   * @param merged whether the merged library holds its code
   */
  public record Library(
      String path, Path file, List<String> targets, List<Manifest.Source> inputs, boolean merged) {}

  /**
   * One of the project's own {@code .pc} files, fitted to the package.
   *
   * @param held whether the merged library holds a library that it names
   * @param linksMerged whether those need more that only the merged library has
   */
  public record PkgConfig(String path, String text, boolean held, boolean linksMerged) {}
}
