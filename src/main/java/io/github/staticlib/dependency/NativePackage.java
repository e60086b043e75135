package io.github.staticlib.dependency;

import io.github.staticlib.host.FileTrees;
import java.nio.file.Path;
import java.util.List;

/**
 * An unpacked native dependency.
 *
 * @param id {@code groupId:artifactId}
 * @param library the package's static library
 * @param parts the package's other archives whose code that library holds
 * @param embedded whether it is merged in, rather than left to the consumer
 */
public record NativePackage(
    String id,
    String version,
    String packageName,
    String libraryName,
    Path prefix,
    Path library,
    List<Path> parts,
    boolean embedded) {
  public boolean holds(Path archive) {
    return parts.stream().map(FileTrees::real).anyMatch(FileTrees.real(archive)::equals);
  }

  public String target() {
    return packageName + "::" + libraryName;
  }
}
