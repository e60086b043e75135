package io.github.staticlib.contents;

import static java.util.Comparator.comparing;

import io.github.staticlib.contents.Attribution.Answer;
import io.github.staticlib.contents.Attribution.Role;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.request.DescribedComponent;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Sha256;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Groups files into components, and lets {@code <sbomComponents>} have the last word. */
final class Inventory {
  /** The files of one component. */
  private static final class Group {
    final Map<String, Origin> origins = new LinkedHashMap<>();
    final Set<Path> licenceFolders = new TreeSet<>();
    final Set<Path> prebuilt = new TreeSet<>();
  }

  private final Map<Path, DescribedComponent> described = new LinkedHashMap<>();
  private final LicenceFiles licences;
  private final Map<Path, String> digests;
  private final Map<String, Group> found = new LinkedHashMap<>();
  private final Map<Path, Group> overridden = new HashMap<>();
  private final Set<Path> licenceFolders = new TreeSet<>();

  /** {@code digests} are those that are known already. */
  Inventory(List<DescribedComponent> described, LicenceFiles licences, Map<Path, String> digests) {
    for (DescribedComponent each : described) {
      if (this.described.put(FileTrees.real(each.path()), each) != null) {
        throw new BuildFailure(
            "<sbomComponents> describes " + each.path() + " twice.", "Merge the two elements.");
      }
    }
    this.licences = licences;
    this.digests = digests;
  }

  void add(Path file, Role role, Answer answer) {
    licenceFolders.addAll(answer.licenceFolders());
    List<Origin> origins = answer.origins();
    Path description = descriptionOf(file);
    if (description == null && !origins.isEmpty()) {
      // What an external project has built lies elsewhere than its sources.
      description = descriptionOf(origins.get(0).root());
    }
    Group override =
        description == null ? null : overridden.computeIfAbsent(description, path -> new Group());
    List<Path> folders = new ArrayList<>(answer.licenceFolders());
    for (int i = 0; i < origins.size(); i++) {
      Origin origin = origins.get(i);
      boolean prebuilt = i == 0 && role == Role.PREBUILT;
      Group group =
          override != null && (prebuilt || origin.root().startsWith(description))
              ? override
              : found.computeIfAbsent(key(origin), key -> new Group());
      group.origins.putIfAbsent(key(origin), origin);
      if (prebuilt) {
        group.prebuilt.add(file);
      }
      if (origin.root().equals(file) && !folders.isEmpty()) {
        group.licenceFolders.add(folders.remove(0));
      }
      while (!folders.isEmpty() && folders.get(0).startsWith(origin.root())) {
        group.licenceFolders.add(folders.remove(0));
      }
    }
  }

  /** Sorted by name, each native dependency before what it has brought. Takes their licences. */
  List<Component> components(boolean mustMatch) throws IOException {
    List<List<Component>> families = new ArrayList<>();
    for (Group group : found.values()) {
      Origin origin = group.origins.values().iterator().next();
      families.add(family(group, origin, origin.identity().version().isEmpty()));
    }
    for (Map.Entry<Path, DescribedComponent> entry : described.entrySet()) {
      Group group = overridden.get(entry.getKey());
      if (group != null) {
        families.add(family(group, origin(entry.getValue(), entry.getKey(), group), true));
      } else if (mustMatch) {
        throw matchesNothing(entry.getValue().path());
      }
    }
    for (Path folder : licenceFolders) {
      licences.take(folder);
    }
    families.sort(
        comparing(family -> family.get(0).identity().name(), String.CASE_INSENSITIVE_ORDER));
    return families.stream().flatMap(List::stream).toList();
  }

  private List<Component> family(Group group, Origin origin, boolean withDigests)
      throws IOException {
    Set<String> files = new TreeSet<>(licences.take(origin.licences()));
    for (Path folder : group.licenceFolders) {
      files.addAll(licences.take(folder));
    }
    for (String documentation : List.of("doc", "docs")) {
      if (files.isEmpty() && Files.isDirectory(origin.root())) {
        files.addAll(licences.take(origin.root().resolve(documentation)));
      }
    }
    Map<String, String> hashes = new TreeMap<>();
    for (Path file : withDigests ? group.prebuilt : Set.<Path>of()) {
      boolean below = file.startsWith(origin.root()) && !file.equals(origin.root());
      hashes.put(
          FileTrees.slashed(below ? origin.root().relativize(file) : file.getFileName()),
          digest(file));
    }
    List<Component> family = new ArrayList<>();
    for (Origin part : group.origins.values()) {
      files.addAll(licences.take(part.licences()));
      if (part.foundBy().equals(Attribution.NATIVE_DEPENDENCY)) {
        Path sbom = part.root().resolve("sbom.cdx.json");
        family.addAll(
            SbomReader.read(sbom, origin.identity().purl(), part.root().getFileName() + "/"));
      }
    }
    family.add(
        0,
        new Component(
            origin.identity(), origin.source(), origin.foundBy(), hashes, List.copyOf(files), ""));
    return family;
  }

  /** What the user leaves out comes from the one origin that covers the path, if there is one. */
  private static Origin origin(DescribedComponent user, Path path, Group group) {
    List<Origin> outermost =
        group.origins.values().stream()
            .filter(
                each ->
                    group.origins.values().stream()
                        .allMatch(other -> other.root().startsWith(each.root())))
            .filter(each -> !each.foundBy().equals(Component.UNKNOWN))
            .toList();
    Origin base =
        outermost.isEmpty()
            ? new Origin(Component.Identity.of(String.valueOf(path.getFileName()), ""), "", path)
            : outermost.get(0);
    Component.Identity known = base.identity();
    String name = or(user.name(), known.name());
    String version = or(user.version(), known.version());
    // A package URL with another name or version would mislead scanners.
    boolean same = name.equals(known.name()) && version.equals(known.version());
    Map<String, Path> files = new TreeMap<>();
    Path licence = user.licenseFile();
    if (licence != null) {
      if (!Files.isRegularFile(licence)) {
        throw new BuildFailure(
            "<licenseFile> in <sbomComponents> names " + licence + ", which is not a file.",
            "Correct the path. A relative one is relative to the module's directory.");
      }
      files.put(name.replaceAll("[^\\w+-]+", "_") + "/" + licence.getFileName(), licence);
    }
    return new Origin(
        new Component.Identity(
            name,
            version,
            or(user.purl(), same ? known.purl() : Component.Identity.of(name, version).purl()),
            user.cpe(),
            or(user.license(), known.license())),
        base.source(),
        "sbomComponents",
        path,
        files);
  }

  private BuildFailure matchesNothing(Path path) {
    List<String> roots =
        found.values().stream()
            .map(group -> group.origins.values().iterator().next().root().toString())
            .toList();
    return new BuildFailure(
        "<sbomComponents> describes "
            + path
            + (Files.exists(path)
                ? ", but nothing there is merged, compiled in or shipped."
                : ", which does not exist."),
        "Correct the <path>, or remove the element. A relative path is relative to the module's directory."
            + (roots.isEmpty() ? "" : " Third-party code is in " + Words.firstFew(roots) + "."));
  }

  /** The innermost described path at or above a file. */
  private @Nullable Path descriptionOf(Path file) {
    Path path = described.isEmpty() ? null : file;
    while (path != null && !described.containsKey(path)) {
      path = path.getParent();
    }
    return path;
  }

  private String digest(Path file) throws IOException {
    String known = digests.get(file);
    return known == null ? Sha256.of(file) : known;
  }

  /** A found package has several files, and each of them is the root of an origin. */
  private static String key(Origin origin) {
    boolean anyRoot = origin.foundBy().equals(Declarations.FOUND);
    return origin.identity().name() + "\0" + (anyRoot ? "" : origin.root());
  }

  private static String or(String first, String second) {
    return first.isEmpty() ? second : first;
  }
}
