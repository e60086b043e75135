package io.github.staticlib.closure;

import static java.util.stream.Collectors.toSet;

import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.host.FileTrees;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The targets that the chosen ones link, and through which others. */
public final class TargetGraph {
  private final ConfiguredProject project;
  private final List<Target> all;
  private final List<Target> linked;
  private final Set<Target> visible;
  private final Map<String, List<Target>> linkedByName = new HashMap<>();
  private final Map<Target, Target> parents = new HashMap<>();
  private final Map<Path, Target> owners = new HashMap<>();

  TargetGraph(ConfiguredProject project) throws IOException {
    this.project = project;
    all = project.report().targets();
    Map<String, Target> byMark = new HashMap<>();
    all.forEach(target -> byMark.put(ConfiguredProject.MARK + target.id(), target));
    linked = marked(byMark, project.linkProbe().linkFlags().stream()).toList();
    visible =
        marked(byMark, project.usage("COMPILE_DEFINITIONS").values().stream().flatMap(List::stream))
            .collect(toSet());
    for (Target target : linked) {
      linkedByName.computeIfAbsent(target.name(), name -> new ArrayList<>()).add(target);
      files(target).forEach(file -> owners.putIfAbsent(file, target));
    }
    reach(chosen(), target -> true, parents);
  }

  /** In the order in which CMake visits them. */
  public List<Target> linked() {
    return linked;
  }

  public List<Target> all() {
    return all;
  }

  public List<Target> chosen() {
    return named(project.report().chosen());
  }

  /** Whether a consumer gets this target's headers and definitions. */
  public boolean isVisible(Target target) {
    return visible.contains(target);
  }

  /** The target that is this file. */
  Optional<Target> owner(Path file) {
    return Optional.ofNullable(owners.get(FileTrees.real(file)));
  }

  Optional<Target> parent(Target target) {
    return Optional.ofNullable(parents.get(target));
  }

  /** The first target whose link libraries have this text in them. */
  Optional<Target> linkerOf(String text) {
    return linked.stream()
        .filter(target -> target.property("INTERFACE_LINK_LIBRARIES").contains(text))
        .findFirst();
  }

  /** The names from a chosen target down to this one. */
  List<String> chain(Target target) {
    List<String> names = new ArrayList<>();
    for (Target step = target; step != null; step = parents.get(step)) {
      names.add(step.name());
    }
    Collections.reverse(names);
    return names;
  }

  /** The start, and all that it links by way of targets that pass the test. */
  public Set<Target> reach(List<Target> start, Predicate<Target> through) {
    return reach(start, through, new HashMap<>());
  }

  private Set<Target> reach(
      List<Target> start, Predicate<Target> through, Map<Target, Target> reachedFrom) {
    Set<Target> reached = new LinkedHashSet<>(start);
    for (Deque<Target> queue = new ArrayDeque<>(start); !queue.isEmpty(); ) {
      Target target = queue.removeFirst();
      for (Target child : through.test(target) ? named(target.mentions()) : List.<Target>of()) {
        if (reached.add(child)) {
          reachedFrom.put(child, target);
          queue.add(child);
        }
      }
    }
    return reached;
  }

  /** The real paths of a library target's files, for any configuration if it is imported. */
  List<Path> files(Target target) {
    Stream<Path> files =
        target.imported()
            ? target.paths("IMPORTED_").stream().filter(path -> !target.isInterface())
            : project.model().target(target.name()).stream()
                .flatMap(built -> built.artifacts().stream());
    return target.isObjectLibrary() ? List.of() : files.map(FileTrees::real).toList();
  }

  private List<Target> named(List<String> names) {
    return names.stream()
        .flatMap(name -> linkedByName.getOrDefault(name, List.of()).stream())
        .toList();
  }

  private static Stream<Target> marked(Map<String, Target> byMark, Stream<String> words) {
    return words.flatMap(word -> Stream.ofNullable(byMark.get(word))).distinct();
  }
}
