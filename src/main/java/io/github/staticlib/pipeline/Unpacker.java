package io.github.staticlib.pipeline;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import io.github.staticlib.bundle.Manifest;
import io.github.staticlib.bundle.Manifests;
import io.github.staticlib.bundle.zip.ZipExtractor;
import io.github.staticlib.closure.NativePackage;
import io.github.staticlib.pipeline.Repositories.Found;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.FileTrees;
import io.github.staticlib.support.Glob;
import io.github.staticlib.support.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** Resolves and unpacks the native dependencies for a platform. */
final class Unpacker {
  private record Candidate(Found found, Manifest manifest) {}

  private final BuildRequest request;
  private final Platform platform;
  private final String buildType;
  private final Map<String, Candidate> candidates = new LinkedHashMap<>();

  Unpacker(BuildRequest request, Platform platform, String buildType) {
    this.request = request;
    this.platform = platform;
    this.buildType = buildType;
  }

  Dependencies unpack(Path folder) throws IOException {
    choose();
    Set<String> embedded = embedded();
    Set<String> order = new LinkedHashSet<>();
    candidates.keySet().forEach(id -> visit(id, new HashSet<>(), order));
    List<Dependencies.Entry> entries = new ArrayList<>();
    Map<String, String> byPackageName = new HashMap<>();
    Set<Path> wanted = new HashSet<>();
    for (String id : order) {
      Candidate candidate = requireNonNull(candidates.get(id));
      Manifest manifest = candidate.manifest();
      String rival = byPackageName.put(manifest.packageName(), id);
      if (rival != null) {
        throw new BuildFailure(
            "The dependencies "
                + rival
                + " and "
                + id
                + " are both the CMake package "
                + manifest.packageName()
                + ".",
            "Exclude one in the POM, or rebuild one with another <packageName>.");
      }
      Path prefix = candidate.found().location();
      if (!Files.isDirectory(prefix)) {
        Path zip = prefix;
        prefix = folder.resolve(manifest.packageName());
        Path record = folder.resolve("." + manifest.packageName() + ".json");
        extract(zip, prefix, record);
        wanted.addAll(List.of(prefix, record));
      }
      entries.add(
          new Dependencies.Entry(
              new NativePackage(
                  id,
                  candidate.found().version(),
                  manifest.packageName(),
                  manifest.libraryName(),
                  prefix,
                  prefix.resolve(manifest.library()),
                  embedded.contains(id)),
              manifest));
    }
    FileTrees.deleteExcept(folder, wanted::contains);
    return new Dependencies(entries);
  }

  /** The most fitting first. */
  private List<String> classifiers() {
    List<Platform> platforms =
        platform.isApple()
            ? List.of(
                platform,
                new Platform(platform.os(), List.of("aarch_64", "x86_64"), platform.abi()))
            : List.of(platform);
    Set<String> classifiers = new LinkedHashSet<>();
    for (String type : List.of(buildType, "Release")) {
      classifiers.add(request.classifier(platform, type));
      platforms.forEach(each -> classifiers.add(BuildRequest.platformName(each, type)));
    }
    return List.copyOf(classifiers);
  }

  private void choose() throws IOException {
    List<String> classifiers = classifiers();
    Map<String, String> misfits = new TreeMap<>();
    for (Found found : request.repositories().resolve(classifiers)) {
      Optional<Manifest> manifest = Manifests.read(found.location());
      if (manifest.isPresent() && classifiers.contains(manifest.get().platform())) {
        // Explicit zips may name one package for several build types.
        candidates.merge(
            found.id(),
            new Candidate(found, manifest.get()),
            (first, second) ->
                isDebug(first.manifest().buildType()) == isDebug(buildType) ? first : second);
      } else {
        manifest.ifPresent(
            misfit ->
                misfits.put(
                    found.id(),
                    found.id() + ":" + found.version() + " is a package for " + misfit.platform()));
      }
    }
    misfits.keySet().removeAll(candidates.keySet());
    if (!misfits.isEmpty()) {
      throw new BuildFailure(
          "The dependency "
              + String.join(", and ", misfits.values())
              + ", but this build needs "
              + classifiers.get(0)
              + ".",
          "Declare it with <type>pom</type> and no classifier, and the plugin picks the platform.");
    }
    candidates.values().forEach(candidate -> check(candidate.manifest()));
  }

  private void check(Manifest manifest) {
    Log log = request.log();
    if (platform.isMsvc() && isDebug(buildType) != isDebug(manifest.buildType())) {
      log.warn(
          manifest.coordinates()
              + " has no "
              + buildType
              + " package, and MSVC's debug and release runtimes do not mix. Publish one.");
    }
    for (Manifest.Dependency needed : manifest.dependencies()) {
      Candidate present = candidates.get(needed.id());
      if (needed.embedded()) {
        continue;
      }
      if (present == null) {
        log.warn(
            manifest.coordinates()
                + " links "
                + needed.id()
                + ", which Maven does not pass on to this module."
                + " Add it as a <dependency> of <type>pom</type>.");
      } else if (!major(needed.version()).equals(major(present.found().version()))) {
        log.warn(
            manifest.coordinates()
                + " was built with "
                + needed.id()
                + ":"
                + needed.version()
                + ", but Maven chose "
                + present.found().version()
                + ". If they are not compatible, pin the version in <dependencyManagement>.");
      }
    }
  }

  private Set<String> embedded() {
    Set<String> carried =
        candidates.values().stream()
            .flatMap(each -> each.manifest().dependencies().stream())
            .filter(Manifest.Dependency::embedded)
            .map(Manifest.Dependency::id)
            .collect(toSet());
    Set<String> embedded = new HashSet<>();
    for (String pattern : request.embeds()) {
      List<String> matching =
          candidates.keySet().stream().filter(id -> Glob.matches(pattern, id)).toList();
      if (matching.isEmpty()) {
        throw unmatched(pattern, candidates.keySet());
      }
      // A wildcard does not bring in a second copy of what another package already holds.
      matching.stream()
          .filter(id -> id.equals(pattern) || !carried.contains(id) || matching.size() == 1)
          .forEach(id -> visit(id, new HashSet<>(), embedded));
    }
    return embedded;
  }

  static BuildFailure unmatched(String pattern, Set<String> ids) {
    return new BuildFailure(
        "<embeds> names "
            + pattern
            + ", which matches no native dependency. "
            + (ids.isEmpty() ? "The module has none." : "They are: " + String.join(", ", ids)),
        "Write the pattern as groupId:artifactId, and declare the <dependency> with <type>pom</type>.");
  }

  /** Adds a package after all that it depends on. */
  private void visit(String id, Set<String> entered, Set<String> order) {
    Candidate candidate = candidates.get(id);
    if (candidate != null && !order.contains(id) && entered.add(id)) {
      Dependencies.separate(candidate.manifest()).forEach(needed -> visit(needed, entered, order));
      order.add(id);
    }
  }

  private void extract(Path zip, Path prefix, Path record) throws IOException {
    Function<List<Path>, UpToDate> withFiles =
        files -> new UpToDate(record, request.module(), files, List.of(zip));
    if (!withFiles.apply(FileTrees.files(prefix)).holds()) {
      request.log().info("Unpacking " + zip.getFileName());
      ZipExtractor.extract(zip, prefix);
      List<Path> files = FileTrees.files(prefix);
      withFiles.apply(files).done(files);
    }
  }

  private static boolean isDebug(String buildType) {
    return buildType.equalsIgnoreCase("Debug");
  }

  private static String major(String version) {
    return version.split("[.-]", 2)[0];
  }
}
