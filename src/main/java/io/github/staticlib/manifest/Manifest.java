package io.github.staticlib.manifest;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code share/<package>/manifest.json}.
 *
 * @param sharedLibraries paths in the package, in load order
 * @param hiddenPrefix starts the names of hidden symbols; null if none are
 * @param needs of each shared library in the package and of the JNI library; null in a package that
 *     does not record them
 * @param executables the paths of programs and scripts
 * @param projectPackages the names that the project's own install offers to {@code find_package};
 *     null, like the two before, in a package that does not record them
 */
public record Manifest(
    int formatVersion,
    String groupId,
    String artifactId,
    String version,
    String packageName,
    String libraryName,
    String platform,
    String classifier,
    String buildType,
    String library,
    @Nullable String msvcRuntime,
    @Nullable String hiddenPrefix,
    List<String> targets,
    List<Source> inputs,
    List<Dependency> dependencies,
    List<String> sharedLibraries,
    List<String> excluded,
    @Nullable List<Needs> needs,
    @Nullable List<InstalledLibrary> installedLibraries,
    @Nullable List<String> executables,
    @Nullable List<String> projectPackages) {

  public static final int FORMAT_VERSION = 1;

  /** One merged file, and the targets through which it is linked. */
  public record Source(String path, String sha256, long size, int members, List<String> linkedBy) {}

  /** A native dependency; {@code id} is {@code groupId:artifactId}. */
  public record Dependency(String id, String version, boolean embedded) {}

  /** One of the project's own archives; {@code merged} tells whether the library holds its code. */
  public record InstalledLibrary(String path, boolean merged) {}

  /** The paths of the project's own archives whose code the library holds. */
  public List<String> parts() {
    return Stream.ofNullable(installedLibraries)
        .flatMap(List::stream)
        .filter(InstalledLibrary::merged)
        .map(InstalledLibrary::path)
        .toList();
  }

  public List<String> findableNames() {
    return Stream.concat(
            Stream.of(packageName), Stream.ofNullable(projectPackages).flatMap(List::stream))
        .distinct()
        .toList();
  }

  public boolean isExecutable(String path) {
    return executables != null && executables.contains(path);
  }

  public Coordinates coordinates() {
    return new Coordinates(groupId, artifactId, version);
  }

  public Manifest withNeedsOf(Needs jniLibrary) {
    return new Manifest(
        formatVersion,
        groupId,
        artifactId,
        version,
        packageName,
        libraryName,
        platform,
        classifier,
        buildType,
        library,
        msvcRuntime,
        hiddenPrefix,
        targets,
        inputs,
        dependencies,
        sharedLibraries,
        excluded,
        Stream.concat(Stream.ofNullable(needs).flatMap(List::stream), Stream.of(jniLibrary))
            .toList(),
        installedLibraries,
        executables,
        projectPackages);
  }
}
