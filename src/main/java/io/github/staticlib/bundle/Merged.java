package io.github.staticlib.bundle;

import io.github.staticlib.archive.merge.MergedLibrary;
import io.github.staticlib.closure.Closure;
import io.github.staticlib.closure.Input;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.dependency.Dependencies;
import io.github.staticlib.manifest.Manifest;
import io.github.staticlib.plan.Layout;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * A merged library in its package folder.
 *
 * @param folder holds the package folder, and the working files of later steps
 */
public record Merged(
    ConfiguredProject project,
    Dependencies dependencies,
    Closure closure,
    MergedLibrary library,
    Layout layout,
    Manifest manifest,
    Path folder) {

  public static Path packageDirectory(Path folder) {
    return folder.resolve("package");
  }

  public Path packageDirectory() {
    return packageDirectory(folder);
  }

  public String classifier() {
    return manifest.classifier();
  }

  public Path libraryFile() {
    return packageDirectory().resolve(layout.library());
  }

  /**
   * For each member of the library, where it came from, as in {@code vendor/libz.a(crc32.o), from
   * <archives>}.
   */
  public Map<String, String> origins() {
    Map<String, String> origins = new HashMap<>();
    for (int i = 0; i < closure.inputs().size(); i++) {
      Input input = closure.inputs().get(i);
      for (MergedLibrary.Member member : library.inputs().get(i).members()) {
        boolean loose = input.label().endsWith(member.originalName());
        origins.put(
            member.name(),
            input.label()
                + (loose ? "" : "(" + member.originalName() + ")")
                + ", "
                + input.origin());
      }
    }
    return origins;
  }
}
