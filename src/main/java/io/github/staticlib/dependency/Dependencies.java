package io.github.staticlib.dependency;

import static java.util.Objects.requireNonNull;

import io.github.staticlib.manifest.Manifest;
import io.github.staticlib.support.Log;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The unpacked native dependencies of one platform, each after those that it depends on. */
public record Dependencies(List<Entry> entries) {
  public static final Dependencies NONE = new Dependencies(List.of());

  public record Entry(NativePackage unpacked, Manifest manifest) {}

  public List<NativePackage> packages() {
    return entries.stream().map(Entry::unpacked).toList();
  }

  public Map<String, Path> prefixes() {
    Map<String, Path> prefixes = new LinkedHashMap<>();
    packages().forEach(each -> prefixes.put(each.packageName(), each.prefix()));
    return prefixes;
  }

  /** The packages that a consumer of this manifest links on their own, at any depth. */
  public List<Entry> linkedBy(Manifest manifest) {
    Set<String> ids = new HashSet<>(separate(manifest));
    for (int i = entries.size() - 1; i >= 0; i--) {
      if (ids.contains(entries.get(i).unpacked().id())) {
        ids.addAll(separate(entries.get(i).manifest()));
      }
    }
    return entries.stream().filter(entry -> ids.contains(entry.unpacked().id())).toList();
  }

  /** Warns of each library that a consumer of this package gets more than once. */
  public void warnOfCopies(Manifest own, Log log) {
    Map<String, List<String>> copies = new TreeMap<>();
    noteEmbedded(own, own, copies);
    for (Entry entry : linkedBy(own)) {
      copies
          .computeIfAbsent(entry.unpacked().id(), id -> new ArrayList<>())
          .add("as a separate package");
      noteEmbedded(entry.manifest(), entry.manifest(), copies);
    }
    copies.forEach(
        (id, places) -> {
          if (places.stream().distinct().count() > 1) {
            log.warn(
                "A consumer gets %s more than once: %s. "
                        .formatted(id, String.join(" and ", places))
                    + "The linker uses whichever copy it finds first. Link it in one way only, or hide the embedded copy with <exports>.");
          }
        });
  }

  /**
   * Warns of each dependency that consumers are made to fetch for nothing.
   *
   * @param linked the CMake packages whose targets the project links, perhaps only to a test
   */
  public void warnOfUnused(Manifest own, Set<String> linked, Log log) {
    Set<String> used = new HashSet<>();
    own.dependencies().forEach(each -> used.add(each.id()));
    entries.forEach(entry -> entry.manifest().dependencies().forEach(each -> used.add(each.id())));
    for (Entry entry : entries) {
      NativePackage unused = entry.unpacked();
      if (!used.contains(unused.id())
          && entry.manifest().findableNames().stream().noneMatch(linked::contains)) {
        log.warn(
            "The native dependency %s is unused: the CMake project does not link it.\n"
                    .formatted(unused.id())
                + "Call find_package(%s CONFIG REQUIRED) and link %s, or remove the dependency from the POM."
                    .formatted(unused.packageName(), unused.target()));
      }
    }
  }

  private void noteEmbedded(Manifest carrier, Manifest manifest, Map<String, List<String>> copies) {
    if (manifest.hiddenPrefix() != null) {
      return;
    }
    for (Manifest.Dependency dependency : manifest.dependencies()) {
      String place = "embedded in " + carrier.coordinates().id();
      if (dependency.embedded()
          && !copies.computeIfAbsent(dependency.id(), id -> new ArrayList<>()).contains(place)) {
        requireNonNull(copies.get(dependency.id())).add(place);
        entries.stream()
            .filter(entry -> entry.unpacked().id().equals(dependency.id()))
            .forEach(entry -> noteEmbedded(carrier, entry.manifest(), copies));
      }
    }
  }

  /** The ids of the dependencies that a package leaves to its consumer. */
  static List<String> separate(Manifest manifest) {
    return manifest.dependencies().stream()
        .filter(each -> !each.embedded())
        .map(Manifest.Dependency::id)
        .toList();
  }
}
