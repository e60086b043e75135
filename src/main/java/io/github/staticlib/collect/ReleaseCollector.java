package io.github.staticlib.collect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toSet;

import io.github.staticlib.bundle.ArtifactKind;
import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.incremental.Ownership;
import io.github.staticlib.manifest.Manifest;
import io.github.staticlib.manifest.Manifests;
import io.github.staticlib.request.Artifact;
import io.github.staticlib.request.JarLayout;
import io.github.staticlib.request.ModuleInfo;
import io.github.staticlib.shared.JarFiles;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Joins what other machines built with this machine's work, and checks that no platform is missing.
 */
public final class ReleaseCollector {
  private ReleaseCollector() {}

  /**
   * Returns what is still to be attached.
   *
   * @param own what this machine has attached; it wins over a collected copy
   * @param mainJar the module's jar, if it is already written
   */
  public static List<Artifact> run(
      ModuleInfo module,
      Path folder,
      List<String> required,
      JarLayout layout,
      List<Artifact> own,
      @Nullable Path mainJar,
      Log log)
      throws IOException {
    // What an earlier run put among the classes is not this machine's.
    Ownership.claim(module, "collect", List.of());
    CollectedFiles collected = new CollectedFiles(module, folder, layout, log);
    JniFiles ownFiles = JniFiles.inFolder(module.classesDirectory(), layout);
    SortedMap<String, Manifest> packages = new TreeMap<>(collected.packages);
    for (Artifact artifact : own) {
      if (artifact.type().equals("zip")) {
        Manifests.read(artifact.file())
            .ifPresent(manifest -> packages.put(artifact.classifier(), manifest));
      }
    }
    List<Artifact> all =
        Stream.concat(own.stream(), collected.artifacts.values().stream()).toList();
    checkRequired(folder, required, packages.keySet(), libraries(collected, ownFiles, all));
    warnOfMissingArtifacts(module, packages.values(), all, log);
    SortedMap<String, byte[]> additions = lacking(collected, ownFiles);
    addLicences(collected, module.classesDirectory(), additions);
    addNativeFiles(module, additions, mainJar);
    log.info(
        "Collected packages for %s and shared libraries for %s"
            .formatted(collected.packages.keySet(), collected.jniPlatforms));
    Set<String> attached = own.stream().map(CollectedFiles::key).collect(toSet());
    return collected.artifacts.values().stream()
        .filter(each -> !attached.contains(CollectedFiles.key(each)))
        .toList();
  }

  /** The platforms that have a shared library, in the main jar or in a classified one. */
  private static Set<String> libraries(
      CollectedFiles collected, JniFiles ownFiles, List<Artifact> all) throws IOException {
    Set<String> libraries = new TreeSet<>(collected.jniPlatforms);
    libraries.addAll(ownFiles.platforms());
    for (Artifact artifact : all) {
      if (artifact.type().equals("jar") && JarFiles.holdsOnlyJniLibraries(artifact.file())) {
        libraries.add(artifact.classifier());
      }
    }
    return libraries;
  }

  /** An artifact that was not copied with its package would be missing from the release. */
  private static void warnOfMissingArtifacts(
      ModuleInfo module, Collection<Manifest> packages, List<Artifact> all, Log log) {
    Set<String> present = all.stream().map(CollectedFiles::key).collect(toSet());
    BiPredicate<Manifest, ArtifactKind> has =
        (manifest, kind) -> present.contains(kind.classifier(manifest) + "." + kind.type(manifest));
    for (Manifest manifest : packages) {
      List<Manifest> peers =
          packages.stream().filter(other -> variant(other).equals(variant(manifest))).toList();
      List<String> missing =
          Stream.of(ArtifactKind.values())
              .filter(
                  kind ->
                      !has.test(manifest, kind)
                          && peers.stream().anyMatch(peer -> has.test(peer, kind)))
              .map(kind -> module.artifactFile(kind.classifier(manifest), kind.type(manifest)))
              .map(file -> file.getFileName().toString())
              .toList();
      if (!missing.isEmpty()) {
        log.warn(
            "The release lacks %s, although other platforms have such artifacts.\n"
                    .formatted(String.join(", ", missing))
                + "Copy them from the machine that built %s, and use the same <attach> on all machines."
                    .formatted(manifest.classifier()));
      }
    }
  }

  /** Equal for the packages of one execution. Other executions may attach other artifacts. */
  private static String variant(Manifest manifest) {
    return manifest.classifier().replace(manifest.platform(), "{platform}");
  }

  /** Where one platform has a package or a shared library, each required one must have it too. */
  private static void checkRequired(
      Path folder, List<String> required, Set<String> packages, Set<String> libraries) {
    List<String> missing = new ArrayList<>();
    for (String platform : required) {
      if (!packages.isEmpty() && !packages.contains(platform)) {
        missing.add("the package for " + platform);
      }
      if (!libraries.isEmpty() && !libraries.contains(platform)) {
        missing.add("the shared library for " + platform);
      }
    }
    if (!missing.isEmpty()) {
      throw new BuildFailure(
          "%s lacks %s. There are packages for %s and shared libraries for %s."
              .formatted(folder, String.join(", ", missing), packages, libraries),
          "Copy that platform's files into the directory, or remove the platform from <requiredPlatforms>.");
    }
  }

  /**
   * What this machine has built wins over a collected copy, and what any machine has built wins
   * over a precompiled library among the resources.
   */
  private static SortedMap<String, byte[]> lacking(CollectedFiles collected, JniFiles own)
      throws IOException {
    SortedMap<String, CollectedFiles.NativeFile> files = new TreeMap<>(collected.otherFiles);
    files.keySet().removeAll(own.others().keySet());
    files.putAll(collected.madeFiles);
    for (Map.Entry<String, String> made : own.made().entrySet()) {
      CollectedFiles.NativeFile copy = collected.madeFiles.get(made.getKey());
      if (copy != null && !copy.platform().equals(made.getValue())) {
        throw JarLayout.atOnePlace(made.getKey(), made.getValue(), copy.platform());
      }
      files.remove(made.getKey());
    }
    SortedMap<String, byte[]> contents = new TreeMap<>();
    for (Map.Entry<String, CollectedFiles.NativeFile> file : files.entrySet()) {
      contents.put(file.getKey(), CollectedFiles.content(file.getValue().jar(), file.getKey()));
    }
    return contents;
  }

  /** One text serves all platforms, whatever its line ends. A different one is kept beside it. */
  private static void addLicences(
      CollectedFiles collected, Path classes, Map<String, byte[]> additions) throws IOException {
    for (Map.Entry<CollectedFiles.NativeFile, List<String>> source :
        collected.licences.entrySet()) {
      for (String path : source.getValue()) {
        byte[] text = CollectedFiles.content(source.getKey().jar(), path);
        Path own = classes.resolve(path);
        byte[] earlier =
            Files.isRegularFile(own) ? Files.readAllBytes(own) : additions.putIfAbsent(path, text);
        if (earlier != null && !lines(earlier).equals(lines(text))) {
          additions.putIfAbsent(JarFiles.licenceAside(path, source.getKey().platform()), text);
        }
      }
    }
  }

  private static List<String> lines(byte[] text) {
    return new String(text, ISO_8859_1).lines().toList();
  }

  /**
   * The jar plugin runs first in the package phase, so the jar is changed as well as the classes
   * folder.
   */
  private static void addNativeFiles(
      ModuleInfo module, SortedMap<String, byte[]> nativeFiles, @Nullable Path mainJar)
      throws IOException {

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
}
