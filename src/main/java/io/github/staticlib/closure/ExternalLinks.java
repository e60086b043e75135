package io.github.staticlib.closure;

import static java.util.stream.Collectors.toSet;

import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.dependency.NativePackage;
import io.github.staticlib.plan.ExternalDependencies;
import io.github.staticlib.plan.ExternalDependencies.Flag;
import io.github.staticlib.plan.ExternalDependencies.ImportedTarget;
import io.github.staticlib.plan.ExternalDependencies.Link;
import io.github.staticlib.plan.ExternalDependencies.PackageReference;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Collects the external dependencies: the libraries that consumers link themselves. */
final class ExternalLinks {
  private final TargetGraph graph;
  private final FoundPackages found;
  private final Set<Link> links = new LinkedHashSet<>();
  private final Set<List<String>> options = new LinkedHashSet<>();
  private final Map<String, PackageReference> packages = new LinkedHashMap<>();
  private final Set<Target> targets = new HashSet<>();

  ExternalLinks(TargetGraph graph, FoundPackages found) {
    this.graph = graph;
    this.found = found;
  }

  /** The last mention counts, since a library must follow all that need it. */
  void add(Link link) {
    links.remove(link);
    links.add(link);
  }

  void addFlag(String text) {
    add(new Flag(text));
  }

  void addOption(List<String> words) {
    options.add(words);
  }

  /** Passes a target on through {@code find_dependency}, if a consumer can find it that way. */
  boolean addTarget(Target target, List<String> flags) {
    Optional<PackageReference> reference = found.of(target);
    reference.ifPresent(
        each -> {
          packages.put(each.name(), each);
          targets.add(target);
          add(new ImportedTarget(target.name(), graph.isVisible(target), false, flags));
        });
    return reference.isPresent();
  }

  /** Passes on one of the targets that a native dependency's own project exports. */
  void addTargetOf(NativePackage dependency, Target target, String flag) {
    String name = target.packageName();
    packages.putIfAbsent(
        name, new PackageReference(name, List.of(), true, List.of(), List.of(), dependency));
    add(new ImportedTarget(target.name(), graph.isVisible(target), false, List.of(flag)));
  }

  boolean hasPackage(NativePackage dependency) {
    return packages.containsKey(dependency.packageName());
  }

  void addPackage(NativePackage dependency, boolean whole, boolean visible) {
    packages.put(
        dependency.packageName(),
        new PackageReference(
            dependency.packageName(),
            found.version(dependency.packageName()),
            true,
            List.of(),
            List.of(),
            dependency));
    add(new ImportedTarget(dependency.target() + (whole ? "_whole" : ""), visible));
  }

  /**
   * Interface libraries leave no file on the link line. The public ones matter for their headers,
   * unless these ship with a merged part of the same package. Threads may need a flag on the
   * consumer's system only.
   */
  void addInterfaceTargets(Set<Target> packed) {
    Set<String> packedPackages = packed.stream().map(Target::packageName).collect(toSet());
    for (Target target : graph.linked()) {
      boolean forHeaders =
          graph.isVisible(target) && !packedPackages.contains(target.packageName());
      if (target.imported()
          && target.isInterface()
          && (forHeaders || target.packageName().equals("Threads"))
          && Collections.disjoint(graph.reach(List.of(target), any -> true), packed)) {
        addTarget(target, List.of());
      }
    }
  }

  /** The targets that come from {@code find_dependency}, whose headers are not ours to ship. */
  Set<Target> targets() {
    return targets;
  }

  ExternalDependencies finish(SharedLibraries shared) {
    shared.indirect().forEach(this::add);
    Set<String> direct =
        graph.linked().stream()
            .filter(target -> !targets.contains(target))
            .flatMap(target -> target.mentions().stream())
            .collect(toSet());
    graph.chosen().forEach(target -> direct.add(target.name()));
    Set<String> implied =
        targets.stream()
            .flatMap(target -> target.mentions().stream())
            .filter(name -> !direct.contains(name))
            .collect(toSet());
    return new ExternalDependencies(
        links.stream()
            .map(
                link ->
                    link instanceof ImportedTarget target && implied.contains(target.name())
                        ? new ImportedTarget(target.name(), target.visible(), true, target.flags())
                        : link)
            .toList(),
        List.copyOf(options),
        List.copyOf(packages.values()),
        shared.files());
  }
}
