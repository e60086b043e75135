package io.github.staticlib.cmake;

import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.support.BuildFailure;
import org.jspecify.annotations.Nullable;

/** Makes sure that a project has not put a compiler or a target of its own in place of Zig's. */
public final class ListedPlatform {
  private ListedPlatform() {}

  /** {@code listed} is null for a build without {@code <platforms>}. The project must be built. */
  public static void confirm(@Nullable Platform listed, ConfiguredProject project) {
    if (listed != null && !(project.toolchain().isZig() && project.platform().equals(listed))) {
      throw new BuildFailure(
          "The project has chosen a toolchain of its own: %s has built for %s."
              .formatted(project.toolchain().compilers().get(0), project.platform().classifier()),
          "Stop it from setting CMAKE_TOOLCHAIN_FILE, the compiler or its target, or build it without <platforms>.");
    }
  }
}
