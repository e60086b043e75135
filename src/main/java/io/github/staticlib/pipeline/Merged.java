package io.github.staticlib.pipeline;

import io.github.staticlib.archive.MergedLibrary;
import io.github.staticlib.bundle.Layout;
import io.github.staticlib.bundle.Manifest;
import io.github.staticlib.closure.Closure;
import io.github.staticlib.closure.Input;
import io.github.staticlib.cmake.ConfiguredProject;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** A merged library in its package folder. */
public final class Merged {
  final Configured configured;
  final Closure closure;
  final MergedLibrary library;
  final Layout layout;
  final Manifest manifest;

  /** Holds the package folder, and the working files of later steps. */
  final Path folder;

  Merged(
      Configured configured,
      Closure closure,
      MergedLibrary library,
      Layout layout,
      Manifest manifest,
      Path folder) {
    this.configured = configured;
    this.closure = closure;
    this.library = library;
    this.layout = layout;
    this.manifest = manifest;
    this.folder = folder;
  }

  static Path packageDirectory(Path folder) {
    return folder.resolve("package");
  }

  public Path packageDirectory() {
    return packageDirectory(folder);
  }

  public String classifier() {
    return manifest.classifier();
  }

  Path libraryFile() {
    return packageDirectory().resolve(layout.library());
  }

  ConfiguredProject project() {
    return configured.project();
  }

  /**
   * For each member of the library, where it came from, as in {@code vendor/libz.a(crc32.o), from
   * <archives>}.
   */
  Map<String, String> origins() {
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
