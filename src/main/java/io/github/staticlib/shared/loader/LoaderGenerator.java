package io.github.staticlib.shared.loader;

import static java.util.stream.Collectors.joining;

import io.github.staticlib.incremental.Ownership;
import io.github.staticlib.manifest.Coordinates;
import io.github.staticlib.request.JarLayout;
import io.github.staticlib.request.ModuleInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.lang.model.SourceVersion;

/** Generates the class that loads the native library. */
public final class LoaderGenerator {
  private LoaderGenerator() {}

  /** Returns the source root. */
  public static Path run(ModuleInfo module, String className, String libraryName, JarLayout layout)
      throws IOException {
    Path root = module.buildDirectory().resolve("generated-sources/staticlib");
    LoaderSource.write(className, libraryName, layout, root);
    Ownership.forgetRemovedExecutions(module, "loader");
    Ownership.claim(module, "loader", List.of(root.resolve(className.replace('.', '/') + ".java")));
    return root;
  }

  /** {@code NativeLoader}, in a package made of the coordinates. */
  public static String defaultClassName(Coordinates coordinates) {
    return javaName(coordinates.groupId() + "." + coordinates.artifactId()) + ".NativeLoader";
  }

  /** Makes dotted text a valid name for a package or module. */
  public static String javaName(String text) {
    return Arrays.stream(text.split("\\.+", -1))
        .map(part -> part.replaceAll("\\W", "_"))
        .map(part -> SourceVersion.isName(part) ? part : "_" + part)
        .collect(joining("."));
  }
}
