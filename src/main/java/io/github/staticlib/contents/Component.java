package io.github.staticlib.contents;

import java.util.List;
import java.util.Map;

/**
 * One piece of other people's code. Text that nobody has declared is empty.
 *
 * @param foundBy the kind of record that names it, such as {@code FetchContent} or {@code dpkg}
 * @param digests the SHA-256 of its prebuilt files by name, if nothing else identifies them
 * @param licenceFiles paths below the licence folder
 * @param within the package URL of the native dependency that brought it
 */
public record Component(
    Identity identity,
    Source source,
    String foundBy,
    Map<String, String> digests,
    List<String> licenceFiles,
    String within) {
  /** What {@code foundBy} is for a prebuilt file that no record names. */
  static final String UNKNOWN = "unknown";

  /** What scanners go by. {@code license} is an SPDX expression or a name. */
  public record Identity(String name, String version, String purl, String cpe, String license) {
    /** With a generic package URL, if there is a version to look up. */
    static Identity of(String name, String version) {
      return of(
          name, version, version.isEmpty() ? "" : PackageUrl.of("generic", "", name, version));
    }

    static Identity of(String name, String version, String purl) {
      return new Identity(name, version, purl, "", "");
    }
  }

  /**
   * Where it was downloaded.
   *
   * @param hash of the download, as CMake spells it: {@code SHA256=<digits>}
   */
  public record Source(String url, String hash, String repository, String tag, String homepage) {
    static final Source NONE = new Source("", "", "", "", "");
  }
}
