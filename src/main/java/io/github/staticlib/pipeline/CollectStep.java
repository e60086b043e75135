package io.github.staticlib.pipeline;

import static java.util.stream.Collectors.toSet;

import io.github.staticlib.bundle.ArtifactKind;
import io.github.staticlib.bundle.Coordinates;
import io.github.staticlib.bundle.Manifest;
import io.github.staticlib.bundle.Manifests;
import io.github.staticlib.bundle.zip.ZipExtractor;
import io.github.staticlib.support.AtomicFiles;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.FileTrees;
import io.github.staticlib.support.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the artifacts that other machines built, checks them, and adds their JNI libraries to the
 * jar.
 */
public final class CollectStep {
  private final ModuleInfo module;
  private final Map<String, Artifact> artifacts = new TreeMap<>();
  private final SortedMap<String, byte[]> nativeFiles = new TreeMap<>();
  private final Map<String, Path> nativeSources = new HashMap<>();
  private final Set<String> packages = new TreeSet<>();
  private final Set<String> jniPlatforms = new TreeSet<>();

  public CollectStep(ModuleInfo module) {
    this.module = module;
  }

  /**
   * Returns what is still to be attached.
   *
   * @param own what this machine has attached; it wins over a collected copy
   * @param mainJar the module's jar, if it is already written
   */
  public List<Artifact> run(
      Path folder, List<String> required, List<Artifact> own, @Nullable Path mainJar, Log log)
      throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new BuildFailure(
          "<collectDirectory> names " + folder + ", which is no folder.",
          "Copy there the target/" + module.finalName() + "* files of each machine.");
    }
    // A machine's whole target folder may have been copied.
    List<Path> files =
        FileTrees.files(
            folder, path -> Files.isDirectory(path) && Files.isDirectory(path.resolve("owners")));
    for (Path file : files) {
      String name = file.getFileName().toString();
      if (name.endsWith(".zip")) {
        Optional<Manifest> manifest = Manifests.read(file);
        if (manifest.isPresent()) {
          addPackage(file, manifest.get());
        }
      } else if (name.endsWith(".jar") && !name.startsWith("original-")) {
        addJar(file);
      }
    }
    Set<Path> taken =
        artifacts.values().stream().map(artifact -> artifact.file().getFileName()).collect(toSet());
    files.stream()
        .filter(
            file ->
                file.getFileName()
                        .toString()
                        .matches(Pattern.quote(module.finalName()) + "-.*\\.(zip|a|lib)")
                    && !taken.contains(file.getFileName()))
        .forEach(
            file ->
                log.warn(
                    "Not attaching "
                        + file
                        + ": no package zip with a manifest lies beside it. Keep \"package\" in that machine's <attach>."));
    if (artifacts.isEmpty() && nativeFiles.isEmpty()) {
      throw new BuildFailure(
          folder + " holds no package and no JNI library of " + module.coordinates() + ".",
          "Copy there the target/" + module.finalName() + "* files of each machine.");
    }
    Set<String> ownClassifiers = own.stream().map(Artifact::classifier).collect(toSet());
    checkRequired(folder, required, ownClassifiers);
    addNativeFiles(mainJar);
    artifacts.keySet().removeAll(own.stream().map(CollectStep::key).collect(toSet()));
    log.info("Collected packages for " + packages + " and JNI libraries for " + jniPlatforms);
    return List.copyOf(artifacts.values());
  }

  private void addPackage(Path zip, Manifest manifest) throws IOException {
    checkCoordinates(zip, List.of(manifest.coordinates()));
    packages.add(manifest.classifier());
    String stem = zip.getFileName().toString().replaceFirst("\\.zip$", "");
    for (ArtifactKind kind : ArtifactKind.values()) {
      String classifier = kind.classifier(manifest);
      Path file =
          zip.resolveSibling(
              stem
                  + classifier.substring(manifest.classifier().length())
                  + "."
                  + kind.type(manifest));
      if (Files.isRegularFile(file)) {
        if (kind != ArtifactKind.PACKAGE
            && kind != ArtifactKind.OBJECTS
            && !Checksums.arePartOf(file, zip, manifest.library())) {
          throw new BuildFailure(
              file
                  + " is not from the same build as "
                  + zip.getFileName()
                  + ": their content differs.",
              "Copy that machine's files again, all from one build.");
        }
        add(new Artifact(classifier, kind.type(manifest), file));
      }
    }
  }

  private void addJar(Path jar) throws IOException {
    SortedMap<String, byte[]> found =
        ZipExtractor.read(
            jar,
            name ->
                name.matches(JniStep.RESOURCES + "\\w[\\w.+-]*/[^/\\\\:]+")
                    && !name.endsWith("/.."));
    if (found.isEmpty()) {
      return;
    }
    checkCoordinates(jar, JarFiles.coordinates(jar));
    found.keySet().forEach(path -> jniPlatforms.add(path.split("/", -1)[2]));
    String name = jar.getFileName().toString();
    String start = module.finalName() + "-";
    if (name.startsWith(start)) {
      add(
          new Artifact(
              name.substring(start.length(), name.length() - ".jar".length()), "jar", jar));
      return;
    }
    for (Map.Entry<String, byte[]> file : found.entrySet()) {
      byte[] earlier = nativeFiles.putIfAbsent(file.getKey(), file.getValue());
      Path source = nativeSources.computeIfAbsent(file.getKey(), path -> jar);
      if (earlier != null && !Arrays.equals(earlier, file.getValue())) {
        throw twice(file.getKey(), source, jar);
      }
    }
  }

  private void add(Artifact artifact) throws IOException {
    Artifact earlier = artifacts.putIfAbsent(key(artifact), artifact);
    if (earlier != null && Files.mismatch(earlier.file(), artifact.file()) >= 0) {
      throw twice(key(artifact), earlier.file(), artifact.file());
    }
  }

  private void checkCoordinates(Path file, List<Coordinates> claimed) {
    if (!claimed.isEmpty() && !claimed.contains(module.coordinates())) {
      throw new BuildFailure(
          file
              + " was built as "
              + claimed.get(0)
              + ", but this module is "
              + module.coordinates()
              + ".",
          "Build it again from the same commit, or take it out of the folder.");
    }
  }

  private void checkRequired(Path folder, List<String> required, Set<String> ownClassifiers) {
    List<String> missing = new ArrayList<>();
    for (String platform : required) {
      if (!packages.isEmpty()
          && !packages.contains(platform)
          && !ownClassifiers.contains(platform)) {
        missing.add("the package for " + platform);
      }
      if (!jniPlatforms.isEmpty()
          && !jniPlatforms.contains(platform)
          && !artifacts.containsKey(platform + ".jar")
          && !Files.isDirectory(module.classesDirectory().resolve(JniStep.RESOURCES + platform))
          && !(ownClassifiers.contains(platform)
              && Files.exists(module.artifactFile(platform, "jar")))) {
        missing.add("the JNI library for " + platform);
      }
    }
    if (!missing.isEmpty()) {
      throw new BuildFailure(
          folder
              + " lacks "
              + String.join(", ", missing)
              + ". It has packages for "
              + packages
              + " and JNI libraries for "
              + jniPlatforms
              + ".",
          "Copy the missing machine's files there, or take the platform out of <requiredPlatforms>.");
    }
  }

  /**
   * The jar plugin runs first in the package phase, so the jar is mended as well as the classes
   * folder.
   */
  private void addNativeFiles(@Nullable Path mainJar) throws IOException {
    Ownership.claim(module, "collect", List.of());
    nativeFiles.keySet().removeIf(path -> Files.exists(module.classesDirectory().resolve(path)));
    if (mainJar != null && !nativeFiles.isEmpty()) {
      JarFiles.add(mainJar, nativeFiles);
    } else {
      Ownership.claim(
          module,
          "collect",
          nativeFiles.keySet().stream().map(module.classesDirectory()::resolve).toList());
      for (Map.Entry<String, byte[]> file : nativeFiles.entrySet()) {
        AtomicFiles.writeIfChanged(
            module.classesDirectory().resolve(file.getKey()), file.getValue());
      }
    }
  }

  private static String key(Artifact artifact) {
    return artifact.classifier() + "." + artifact.type();
  }

  private static BuildFailure twice(String what, Path first, Path second) {
    return new BuildFailure(
        "Two different files both supply " + what + ":",
        "  " + first,
        "  " + second,
        "Delete the one that is not to be released.");
  }
}
