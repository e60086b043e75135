package io.github.staticlib.dependency;

import static io.github.staticlib.request.BuildRequest.isDebug;
import static java.util.stream.Collectors.toSet;

import io.github.staticlib.manifest.Manifest;
import io.github.staticlib.manifest.Manifests;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.request.Repositories.Found;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Glob;
import io.github.staticlib.support.Log;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Picks each native dependency's package for a platform, orders them, and applies the embeds. */
public final class PackageChoice {
  record Candidate(Found found, Manifest manifest) {}

  private final BuildRequest request;
  private final Platform platform;
  private final String buildType;

  /** By package name. One module may supply several packages, as explicit zips. */
  private final Map<String, Candidate> candidates = new LinkedHashMap<>();

  public PackageChoice(BuildRequest request, Platform platform, String buildType)
      throws IOException {
    this.request = request;
    this.platform = platform;
    this.buildType = buildType;
    choose();
  }

  /** Each after those that it depends on. */
  List<Candidate> ordered() {
    Set<String> order = new LinkedHashSet<>();
    ids().forEach(id -> visit(id, new HashSet<>(), order));
    return order.stream().flatMap(this::packagesOf).toList();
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
    Map<String, String> mismatches = new TreeMap<>();
    for (Found found : request.repositories().resolve(classifiers)) {
      Optional<Manifest> manifest = Manifests.read(found.location());
      if (manifest.isEmpty()) {
        continue;
      }
      String builtFor = manifest.get().platform();
      if (classifiers.contains(builtFor)) {
        candidates.merge(
            manifest.get().packageName(), new Candidate(found, manifest.get()), this::better);
      } else {
        mismatches.put(
            found.id(), found.id() + ":" + found.version() + " is a package for " + builtFor);
      }
    }
    mismatches.keySet().removeAll(ids());
    if (!mismatches.isEmpty()) {
      throw new BuildFailure(
          "The dependency %s, but this build needs %s."
              .formatted(String.join(", and ", mismatches.values()), classifiers.get(0)),
          "Declare it with <type>pom</type> and no classifier, so that the plugin chooses the package for the platform.");
    }
    candidates.values().forEach(candidate -> check(candidate.manifest()));
  }

  private void check(Manifest manifest) {
    Log log = request.log();
    if (platform.isMsvc() && isDebug(buildType) != isDebug(manifest.buildType())) {
      log.warn(
          "%1$s has no %2$s package, and MSVC's debug and release runtimes cannot be mixed. Publish a %2$s package of it."
              .formatted(manifest.coordinates(), buildType));
    }
    for (Manifest.Dependency needed : manifest.dependencies()) {
      Candidate present = packagesOf(needed.id()).findFirst().orElse(null);
      if (needed.embedded()) {
        continue;
      }
      if (present == null) {
        log.warn(
            "%s links %s, which is not among this module's transitive dependencies. Add it as a <dependency> of <type>pom</type>."
                .formatted(manifest.coordinates(), needed.id()));
      } else if (!major(needed.version()).equals(major(present.found().version()))) {
        log.warn(
            "%s was built with %s:%s, but Maven chose %s. If they are not compatible, pin the version in <dependencyManagement>."
                .formatted(
                    manifest.coordinates(),
                    needed.id(),
                    needed.version(),
                    present.found().version()));
      }
    }
  }

  /** The ids of those to merge in. */
  Set<String> embedded() {
    Set<String> carried =
        candidates.values().stream()
            .flatMap(each -> each.manifest().dependencies().stream())
            .filter(Manifest.Dependency::embedded)
            .map(Manifest.Dependency::id)
            .collect(toSet());
    Set<String> embedded = new HashSet<>();
    for (String pattern : request.embeds()) {
      List<String> matching = ids().stream().filter(id -> Glob.matches(pattern, id)).toList();
      if (matching.isEmpty()) {
        throw unmatched(pattern, ids());
      }
      // A wildcard does not bring in a second copy of what another package already holds.
      matching.stream()
          .filter(id -> id.equals(pattern) || !carried.contains(id) || matching.size() == 1)
          .forEach(id -> visit(id, new HashSet<>(), embedded));
    }
    return embedded;
  }

  public static BuildFailure unmatched(String pattern, Set<String> ids) {
    return new BuildFailure(
        "<embeds> names %s, which matches no native dependency. ".formatted(pattern)
            + (ids.isEmpty()
                ? "The module has none."
                : "The module has: " + String.join(", ", ids)),
        "Write the pattern as groupId:artifactId, and declare the <dependency> with <type>pom</type>.");
  }

  /** Adds a package after all that it depends on. */
  private void visit(String id, Set<String> entered, Set<String> order) {
    if (!order.contains(id) && entered.add(id)) {
      packagesOf(id)
          .flatMap(each -> Dependencies.separate(each.manifest()).stream())
          .forEach(needed -> visit(needed, entered, order));
      order.add(id);
    }
  }

  private Candidate better(Candidate first, Candidate second) {
    if (!first.found().id().equals(second.found().id())) {
      throw new BuildFailure(
          "The dependencies %s and %s both provide the CMake package %s."
              .formatted(first.found().id(), second.found().id(), first.manifest().packageName()),
          "Exclude one in the POM, or rebuild one with another <packageName>.");
    }
    // Explicit zips may name one package for several build types.
    return isDebug(first.manifest().buildType()) == isDebug(buildType) ? first : second;
  }

  private Set<String> ids() {
    Set<String> ids = new LinkedHashSet<>();
    candidates.values().forEach(each -> ids.add(each.found().id()));
    return ids;
  }

  private Stream<Candidate> packagesOf(String id) {
    return candidates.values().stream().filter(each -> each.found().id().equals(id));
  }

  private static String major(String version) {
    return version.split("[.-]", 2)[0];
  }
}
