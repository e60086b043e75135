package io.github.staticlib.cmake;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The libraries of the running JDK that native code can link. */
public final class JdkLibraries {
  private JdkLibraries() {}

  /** The file to link for {@code jvm} or {@code jawt}. */
  public static Optional<Path> find(String name) {
    Path lib = Path.of(System.getProperty("java.home"), "lib");
    String shared = System.mapLibraryName(name);
    return Stream.of(
            lib.resolve(name + ".lib"), lib.resolve("server").resolve(shared), lib.resolve(shared))
        .filter(Files::isRegularFile)
        .findFirst();
  }
}
