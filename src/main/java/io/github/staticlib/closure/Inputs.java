package io.github.staticlib.closure;

import static io.github.staticlib.support.FileTrees.slashed;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import io.github.staticlib.cmake.ConfiguredProject;
import io.github.staticlib.cmake.Target;
import io.github.staticlib.support.FileTrees;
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
import java.util.stream.Stream;

/** Collects the archives and objects to merge, each once, in link order. */
final class Inputs {
  private final ConfiguredProject project;
  private final TargetGraph graph;
  private final Places places;
  private final Excludes excludes;
  private final List<Path> order = new ArrayList<>();
  private final Map<Path, Input> byRealPath = new HashMap<>();
  private final Map<Path, Target> objectOwners = new LinkedHashMap<>();
  private final Set<Target> targets = new HashSet<>();
  private final Set<Path> excluded = new LinkedHashSet<>();
  private final List<Path> omitted = new ArrayList<>();

  /** Starts with the objects that a consumer would link directly, as CMake puts these first. */
  Inputs(ConfiguredProject project, TargetGraph graph, Places places, Excludes excludes)
      throws IOException {
    this.project = project;
    this.graph = graph;
    this.places = places;
    this.excludes = excludes;
    for (Target target : graph.linked()) {
      if (target.isObjectLibrary()) {
        project.objects(target).forEach(object -> objectOwners.putIfAbsent(object, target));
      }
    }
    for (Target target : excludes.targets()) {
      if (target.isObjectLibrary()) {
        project.objects(target).stream().filter(Files::isRegularFile).forEach(omitted::add);
      }
    }
    for (Path object :
        Stream.concat(
                project.interfaceObjects().stream(), project.linkProbe().objectSources().stream())
            .toList()) {
      addObject(object, order.size());
    }
  }

  void add(Path file, boolean whole, List<String> chain) {
    Input input = describe(file, chain);
    insert(whole ? input.asWhole() : input, order.size());
  }

  /** CMake links the objects of an object library only into the target that names it directly. */
  void addUnlinkedObjectLibraries() {
    Set<Path> archived =
        targets.stream()
            .filter(target -> !target.isObjectLibrary())
            .flatMap(target -> project.model().target(target.name()).stream())
            .flatMap(built -> built.objectSources().stream())
            .collect(toSet());
    Map<Target, Path> lastOfTarget = new HashMap<>();
    order.forEach(
        file ->
            owner(requireNonNull(byRealPath.get(file)).file())
                .ifPresent(target -> lastOfTarget.put(target, file)));
    Map<Target, Target> anchors = new HashMap<>();
    objectOwners.forEach(
        (object, target) -> {
          // Each goes behind the nearest target that links it, and behind the objects already put
          // there.
          Target anchor =
              anchors.computeIfAbsent(target, start -> nearest(start, lastOfTarget.keySet()));
          Path previous = lastOfTarget.get(anchor);
          if (!archived.contains(object)
              && addObject(
                  object, previous == null ? order.size() : order.lastIndexOf(previous) + 1)) {
            lastOfTarget.put(anchor, FileTrees.real(object));
          }
        });
  }

  boolean excludes(Path file, Optional<Target> owner) {
    boolean byFile = excludes.covers(file, places.label(file));
    if (byFile || owner.filter(excludes.targets()::contains).isPresent()) {
      excluded.add(file);
      owner.filter(target -> !target.isObjectLibrary()).ifPresent(excludes.targets()::add);
      return true;
    }
    return false;
  }

  /** Whether a library that is linked by name, and is not the system's either, is excluded. */
  boolean excludesName(List<String> fileNames) {
    return LibraryNames.find(fileNames, places.systemLibraries()).isEmpty()
        && fileNames.stream().anyMatch(name -> excludes.covers(project.tree().resolve(name), name));
  }

  Input describe(Path file, List<String> chain) {
    Optional<Target> compiledBy = owner(file).filter(target -> !target.imported());
    boolean own =
        compiledBy.isPresent()
            || (file.startsWith(project.tree()) && slashed(file).contains(".dir/"));
    return new Input(
        file,
        places.label(file),
        chain,
        own,
        false,
        compiledBy.map(Target::sourceDirectory).orElse(requireNonNull(file.getParent())));
  }

  List<Input> list() {
    return order.stream().map(file -> requireNonNull(byRealPath.get(file))).toList();
  }

  /** The targets whose code is merged. */
  Set<Target> targets() {
    return targets;
  }

  List<Path> excluded() {
    return List.copyOf(excluded);
  }

  List<Path> omitted() {
    return List.copyOf(omitted);
  }

  private Target nearest(Target start, Set<Target> placed) {
    for (Target step = start; step != null; step = graph.parent(step).orElse(null)) {
      if (placed.contains(step)) {
        return step;
      }
    }
    return start;
  }

  private boolean addObject(Path object, int position) {
    Optional<Target> owner = owner(object);
    List<String> chain = owner.map(graph::chain).orElse(project.report().chosen());
    // A resource file is no object that a static library could pass on.
    return !excludes(object, owner)
        && !object.toString().endsWith(".res")
        && insert(describe(object, chain), position);
  }

  private boolean insert(Input input, int position) {
    Path real = FileTrees.real(input.file());
    Input earlier = byRealPath.putIfAbsent(real, input);
    if (earlier == null) {
      order.add(position, real);
      owner(input.file()).ifPresent(targets::add);
    } else if (input.whole()) {
      byRealPath.put(real, earlier.asWhole());
    }
    return earlier == null;
  }

  private Optional<Target> owner(Path file) {
    return Optional.ofNullable(objectOwners.get(file)).or(() -> graph.owner(file));
  }
}
