package io.github.staticlib.request;

import java.util.List;

/**
 * What is needed to merge the library and lay out its package.
 *
 * @param archives paths and patterns, as the user wrote them
 */
public record LibraryRequest(
    BuildRequest build,
    BundleSettings bundle,
    List<String> archives,
    List<String> excludes,
    boolean failOnDuplicates,
    List<String> exports) {

  public String folderName() {
    return build.folderName(
        "package",
        bundle,
        archives,
        excludes,
        failOnDuplicates,
        exports,
        String.valueOf(build.classifier()));
  }

  public LibraryRequest withoutExports() {
    return new LibraryRequest(build, bundle, archives, excludes, failOnDuplicates, List.of());
  }

  public LibraryRequest withBuild(BuildRequest other) {
    return new LibraryRequest(other, bundle, archives, excludes, failOnDuplicates, exports);
  }
}
