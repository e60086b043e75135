package io.github.staticlib.shared;

import io.github.staticlib.incremental.Ownership;
import io.github.staticlib.incremental.UpToDate;
import io.github.staticlib.manifest.Coordinates;
import io.github.staticlib.request.Artifact;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.request.ModuleInfo;
import io.github.staticlib.shared.loader.LoaderGenerator;
import io.github.staticlib.zip.ZipSource;
import io.github.staticlib.zip.ZipWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.zip.Deflater;

/**
 * Writes the jar and the zip that are attached for one platform's shared library.
 *
 * @param folder where the library was made
 */
record PlatformArchives(BuildRequest build, String classifier, Path folder) {
  /** Where Java 8, and tools that scan a class path for it, do not look. */
  private static final String MODULE_DESCRIPTOR = "META-INF/versions/9/module-info.class";

  /**
   * With {@code folderShared} the module stays automatic. A declared one has each folder as a
   * package, and a JVM refuses to start with two modules that have the same.
   */
  Artifact jar(SortedMap<String, Path> resources, boolean folderShared) throws IOException {
    Coordinates coordinates = build.module().coordinates();
    String moduleName =
        LoaderGenerator.javaName(
            coordinates.groupId() + "." + coordinates.artifactId() + ".natives." + classifier);
    Map<String, byte[]> generated = new TreeMap<>();
    generated.put(JarFile.MANIFEST_NAME, JarFiles.manifest(moduleName));
    generated.put(JarFiles.propertiesPath(coordinates), JarFiles.properties(coordinates));
    if (!folderShared) {
      generated.put(MODULE_DESCRIPTOR, JarFiles.moduleDescriptor(moduleName));
    }
    return write(classifier, "jar", resources, Deflater.BEST_COMPRESSION, generated);
  }

  Artifact symbols(SortedMap<String, Path> files) throws IOException {
    return write(classifier + JarFiles.SYMBOLS, "zip", files, ZipWriter.DEFAULT_LEVEL, Map.of());
  }

  private Artifact write(
      String fullClassifier,
      String type,
      SortedMap<String, Path> files,
      int level,
      Map<String, byte[]> generated)
      throws IOException {
    ModuleInfo module = build.module();
    Artifact artifact =
        new Artifact(fullClassifier, type, module.artifactFile(fullClassifier, type));
    Ownership.reserve(module, artifact, folder);
    UpToDate check =
        new UpToDate(
            folder.resolve(type + "-state.json"),
            module,
            List.of(
                artifact,
                module.coordinates(),
                List.copyOf(files.keySet()),
                List.copyOf(generated.keySet())),
            files.values());
    if (!check.holds()) {
      SortedMap<String, ZipSource> entries = new TreeMap<>();
      files.forEach((path, file) -> entries.put(path, ZipSource.of(file)));
      generated.forEach((path, content) -> entries.put(path, ZipSource.of(content)));
      ZipWriter.write(artifact.file(), entries, level, build.timestamp(), build.log());
      check.done(List.of(artifact.file()));
    }
    return artifact;
  }
}
