package io.github.staticlib.headers;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the project says about headers.
 *
 * @param installed what it installs for the packaged code, by include path
 * @param aliases the other include paths of those, each with the first
 * @param installedRoots the folders below {@code include/} that it puts on a consumer's include
 *     path
 * @param absent what it installs and the package cannot have, each with the reason
 * @param withheld the installed paths of those that belong to a library that does not ship
 * @param publicFolders the include directories that a consumer inside the project gets and that are
 *     the project's to ship
 * @param privateFolders the include directories of privately linked targets
 * @param otherFolders the rest of the include directories with which the library is compiled
 * @param foreignFolders the system's and those of dependencies that are not embedded
 * @param declared the headers that the project calls public
 * @param systemSubfolders public include directories such as {@code libxml2}, below one of the
 *     system's
 */
public record HeaderFacts(
    Map<String, Path> installed,
    Map<String, String> aliases,
    List<String> installedRoots,
    List<String> absent,
    List<String> withheld,
    List<PublicFolder> publicFolders,
    List<Path> privateFolders,
    List<Path> otherFolders,
    List<Path> foreignFolders,
    Set<Path> declared,
    List<String> systemSubfolders) {
  /**
   * An include directory.
   *
   * @param declaredOnly whether the project has said which of its headers are public
   * @param narrowOption {@code -iquote} or {@code -idirafter} if it comes by one of these, else
   *     empty
   */
  public record PublicFolder(Path path, boolean declaredOnly, String narrowOption) {}
}
