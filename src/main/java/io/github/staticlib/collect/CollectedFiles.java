package io.github.staticlib.collect;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import io.github.staticlib.bundle.ArtifactKind;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.manifest.Coordinates;
import io.github.staticlib.manifest.Manifest;
import io.github.staticlib.manifest.Manifests;
import io.github.staticlib.request.Artifact;
import io.github.staticlib.request.JarLayout;
import io.github.staticlib.request.ModuleInfo;
import io.github.staticlib.shared.JarFiles;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Log;
import io.github.staticlib.zip.ZipExtractor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;

/** What other machines built, read from a folder and checked against the module. */
final class CollectedFiles {
  private final ModuleInfo module;
  final Map<String, Artifact> artifacts = new TreeMap<>();
  private final JarLayout layout;

  /**
   * What the goals jni and shared made, and the other files in the platforms' folders, by path in
   * the jar.
   */
  final SortedMap<String, NativeFile> madeFiles = new TreeMap<>();

  final SortedMap<String, NativeFile> otherFiles = new TreeMap<>();

  /** The paths of the licence files in each jar with a library, and one of its platforms. */
  final Map<NativeFile, List<String>> licences = new LinkedHashMap<>();

  private final Set<String> symbolChecksums = new HashSet<>();

  /** By classifier. */
  final SortedMap<String, Manifest> packages = new TreeMap<>();

  final Set<String> jniPlatforms = new TreeSet<>();

  /** An entry of a jar. */
  record NativeFile(String platform, Path jar) {}

  CollectedFiles(ModuleInfo module, Path folder, JarLayout layout, Log log) throws IOException {
    this.module = module;
    this.layout = layout;
    String remedy =
        "Copy each machine's target/" + module.finalName() + "* files into that directory.";
    if (!Files.isDirectory(folder)) {
      throw new BuildFailure(
          "<collectDirectory> names " + folder + ", which is not a directory.", remedy);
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
    for (Path file : files) {
      addSymbols(file);
    }
    Set<Path> taken =
        artifacts.values().stream().map(artifact -> artifact.file().getFileName()).collect(toSet());
    String artifactName = Pattern.quote(module.finalName()) + "-.*\\.(zip|a|lib)";
    for (Path file : files) {
      if (file.getFileName().toString().matches(artifactName)
          && !taken.contains(file.getFileName())) {
        log.warn(
            "Not attaching %s: its package zip is not in the same directory. Keep \"package\" in that machine's <attach>."
                .formatted(file));
      }
    }
    if (artifacts.isEmpty() && jniPlatforms.isEmpty()) {
      throw new BuildFailure(
          folder + " holds no package and no shared library of " + module.coordinates() + ".",
          remedy);
    }
  }

  private void addPackage(Path zip, Manifest manifest) throws IOException {
    checkCoordinates(zip, List.of(manifest.coordinates()));
    packages.put(manifest.classifier(), manifest);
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
        String inPackage =
            kind == ArtifactKind.SBOM
                ? "share/" + manifest.packageName() + "/sbom.cdx.json"
                : manifest.library();
        if (kind != ArtifactKind.PACKAGE
            && kind != ArtifactKind.OBJECTS
            && !Checksums.arePartOf(file, zip, inPackage)) {
          throw new BuildFailure(
              "%s is not from the same build as %s: their content differs."
                  .formatted(file, zip.getFileName()),
              "Copy that machine's files again, all from one build.");
        }
        add(new Artifact(classifier, kind.type(manifest), file));
      }
    }
  }

  private void addJar(Path jar) throws IOException {
    JniFiles found = JniFiles.inJar(jar, layout);
    if (found.platforms().isEmpty()) {
      return;
    }
    checkCoordinates(jar, JarFiles.coordinates(jar));
    String name = jar.getFileName().toString();
    String start = module.finalName() + "-";
    // Another plugin's work, such as a test jar or one with all dependencies.
    if (name.startsWith(start) && !JarFiles.holdsOnlyJniLibraries(jar)) {
      return;
    }
    jniPlatforms.addAll(found.platforms());
    found.described().values().forEach(description -> symbolChecksums.add(description.symbols()));
    if (name.startsWith(start)) {
      add(
          new Artifact(
              name.substring(start.length(), name.length() - ".jar".length()), "jar", jar));
      return;
    }
    addEntries(madeFiles, found.made(), jar);
    addEntries(otherFiles, found.others(), jar);
    found.made().values().stream()
        .findFirst()
        .ifPresent(platform -> licences.put(new NativeFile(platform, jar), found.licences()));
  }

  private static void addEntries(
      Map<String, NativeFile> known, Map<String, String> platforms, Path jar) throws IOException {
    for (Map.Entry<String, String> entry : platforms.entrySet()) {
      String path = entry.getKey();
      NativeFile earlier = known.putIfAbsent(path, new NativeFile(entry.getValue(), jar));
      if (earlier != null && !earlier.platform().equals(entry.getValue())) {
        throw JarLayout.atOnePlace(path, earlier.platform(), entry.getValue());
      }
      if (earlier != null && !Arrays.equals(content(earlier.jar(), path), content(jar, path))) {
        throw twice(path, earlier.jar(), jar);
      }
    }
  }

  static byte[] content(Path jar, String path) throws IOException {
    return requireNonNull(ZipExtractor.read(jar, path::equals).get(path));
  }

  private void addSymbols(Path zip) throws IOException {
    Matcher name =
        Pattern.compile(Pattern.quote(module.finalName()) + "-(.+" + JarFiles.SYMBOLS + ")\\.zip")
            .matcher(zip.getFileName().toString());
    if (!name.matches() || packages.containsKey(name.group(1))) {
      return;
    }
    try (ZipFile file = new ZipFile(zip.toFile())) {
      if (file.stream()
          .noneMatch(entry -> symbolChecksums.contains(Long.toHexString(entry.getCrc())))) {
        throw new BuildFailure(
            zip + " contains debug symbols that match none of the collected shared libraries.",
            "Copy that machine's jar and this zip again, both from one build.");
      }
    }
    add(new Artifact(name.group(1), "zip", zip));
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
          "%s was built as %s, but this module is %s."
              .formatted(file, claimed.get(0), module.coordinates()),
          "Build it again from the same commit, or take it out of the directory.");
    }
  }

  static String key(Artifact artifact) {
    return artifact.classifier() + "." + artifact.type();
  }

  private static BuildFailure twice(String what, Path first, Path second) {
    return new BuildFailure(
        "Two different files both supply " + what + ":",
        "  " + first,
        "  " + second,
        "Delete the one that you do not want to release.");
  }
}
