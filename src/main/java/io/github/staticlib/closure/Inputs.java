package io.github.staticlib.closure;

import static io.github.staticlib.host.FileTrees.slashed;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.PathText;
import io.github.staticlib.linker.LibraryNames;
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
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Collects the archives and objects to merge, each once, in link order. */
final class Inputs {
  private final ConfiguredProject project;
  private final TargetGraph graph;
  private final PathOwners places;
  private final Excludes excludes;
  private final List<Path> order = new ArrayList<>();
  private final Map<Path, Input> byRealPath = new HashMap<>();
  private final Map<Path, Target> objectOwners = new LinkedHashMap<>();
  private final Set<Target> targets = new HashSet<>();
  private final Set<Path> excluded = new LinkedHashSet<>();
  private final Set<Path> direct = new HashSet<>();
  private final List<Path> omitted = new ArrayList<>();

  /** Starts with the objects that a consumer would link directly, as CMake puts these first. */
  Inputs(ConfiguredProject project, TargetGraph graph, PathOwners places, Excludes excludes)
      throws IOException {
    this.project = project;
    this.graph = graph;
    this.places = places;
    this.excludes = excludes;
    for (Target target : graph.linked()) {
      if (givesObjects(target)) {
        project.objects(target).forEach(object -> objectOwners.putIfAbsent(object, target));
      }
    }
    for (Target target : excludes.targets()) {
      if (target.isObjectLibrary()) {
        project.objects(target).stream().filter(Files::isRegularFile).forEach(omitted::add);
      }
    }
    addDirect(project.interfaceObjects());
    addDirect(project.linkProbe().objectSources());
    for (Target target : graph.chosen()) {
      if (target.isObjectLibrary()) {
        direct.addAll(project.objects(target));
      } else if (target.isShared()) {
        addDirect(project.objects(target));
        addDirect(project.model().target(target.name()).orElseThrow().objectSources());
      }
    }
  }

  private void addDirect(List<Path> objects) {
    for (Path object : objects) {
      direct.add(object);
      addObject(object, order);
    }
  }

  /** Whether it is merged as loose objects, and not as the file that it builds. */
  boolean givesObjects(Target target) {
    return target.isObjectLibrary() || (target.isShared() && graph.chosen().contains(target));
  }

  void add(Path file, boolean whole, List<String> chain) {
    Input input = describe(file, chain);
    append(whole ? input.asWhole() : input, order);
  }

  /** CMake links the objects of an object library only into the target that names it directly. */
  void addUnlinkedObjectLibraries() {
    Set<Path> archived =
        targets.stream()
            .filter(target -> !target.isObjectLibrary())
            .flatMap(target -> project.model().target(target.name()).stream())
            .flatMap(built -> built.objectSources().stream())
            .collect(toSet());
    // Each goes behind the last input of the nearest target that links it, or else to the end.
    Map<Target, Integer> ends = new HashMap<>();
    for (int i = 0; i < order.size(); i++) {
      int end = i + 1;
      owner(requireNonNull(byRealPath.get(order.get(i))).file())
          .ifPresent(target -> ends.put(target, end));
    }
    NavigableMap<Integer, List<Path>> insertions = new TreeMap<>();
    objectOwners.forEach(
        (object, target) -> {
          if (!archived.contains(object)) {
            addObject(
                object,
                insertions.computeIfAbsent(
                    nearestEnd(target, ends), position -> new ArrayList<>()));
          }
        });
    insertions.descendingMap().forEach(order::addAll);
  }

  boolean excludes(Path file, Optional<Target> owner) {
    boolean byFile = !excludes.isEmpty() && excludes.covers(file, places.label(file));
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
        && fileNames.stream()
            .anyMatch(
                name ->
                    PathText.resolve(project.tree(), name)
                        .filter(file -> excludes.covers(file, name))
                        .isPresent());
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
        direct.contains(file),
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

  private int nearestEnd(Target start, Map<Target, Integer> ends) {
    for (Target step = start; step != null; step = graph.parent(step).orElse(null)) {
      Integer end = ends.get(step);
      if (end != null) {
        return end;
      }
    }
    return order.size();
  }

  private void addObject(Path object, List<Path> into) {
    Optional<Target> owner = owner(object);
    // A resource file is no object that a static library could pass on.
    if (!excludes(object, owner) && !object.toString().endsWith(".res")) {
      append(describe(object, owner.map(graph::chain).orElse(project.report().chosen())), into);
    }
  }

  private void append(Input input, List<Path> into) {
    Path real = FileTrees.real(input.file());
    Input earlier = byRealPath.putIfAbsent(real, input);
    if (earlier == null) {
      into.add(real);
      owner(input.file()).ifPresent(targets::add);
    } else if (input.whole()) {
      byRealPath.put(real, earlier.asWhole());
    }
  }

  private Optional<Target> owner(Path file) {
    return Optional.ofNullable(objectOwners.get(file)).or(() -> graph.owner(file));
  }
}
