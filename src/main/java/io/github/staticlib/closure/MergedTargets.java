package io.github.staticlib.closure;

import static java.util.stream.Collectors.toSet;

import io.github.staticlib.cmake.install.DeclaredTargets;
import io.github.staticlib.cmake.install.DeclaredTargets.Declared;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Libraries;
import io.github.staticlib.cmake.model.Target;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Tells which of the project's library targets the merged library can replace. */
final class MergedTargets {
  private final ConfiguredProject project;
  private final TargetGraph graph;
  private final Libraries libraries;
  private final DeclaredTargets declarations;
  private final Set<Target> merged;
  private final Set<List<Object>> mergedUnits = new HashSet<>();

  /** {@code merged} are the targets whose code is in the library, or ships beside it. */
  MergedTargets(
      ConfiguredProject project,
      TargetGraph graph,
      DeclaredTargets declarations,
      Set<Target> merged) {
    this.project = project;
    this.graph = graph;
    this.libraries = project.libraries();
    this.declarations = declarations;
    this.merged = merged;
  }

  /**
   * The numbers of the {@code project()}s that consumers see. Any other is a private dependency.
   */
  Set<Integer> visibleProjects() {
    List<Target> visible =
        graph.linked().stream()
            .filter(target -> !target.imported() && graph.isVisible(target))
            .toList();
    // Some projects call project() for each of their libraries, and export them together.
    Stream<Target> exportedBeside =
        visible.stream()
            .flatMap(target -> declarations.of(target.name()).stream())
            .map(Declared::export)
            .distinct()
            .flatMap(export -> export.targets().stream())
            .flatMap(name -> libraries.named(name).stream());
    return Stream.concat(visible.stream(), exportedBeside).map(this::projectOf).collect(toSet());
  }

  boolean isPackaged(Target library) {
    return merged.contains(library)
        || (graph.linked().contains(library) && libraries.code(library).isEmpty())
        || libraries.staticTwin(library).filter(this::isPackaged).isPresent()
        || isAbsorbed(library)
        || isCompiledAlike(library);
  }

  /** With {@code $<TARGET_OBJECTS>}, its code is in another library and on no link line. */
  private boolean isAbsorbed(Target library) {
    return library.isObjectLibrary()
        && merged.stream().anyMatch(holder -> libraries.reach(holder).contains(library));
  }

  /** Some projects compile the same sources again for a library that has it all. */
  private boolean isCompiledAlike(Target library) {
    Set<List<Object>> units =
        units(libraries.reach(library).stream().filter(part -> !merged.contains(part)));
    return !library.isShared() && !units.isEmpty() && mergedUnits().containsAll(units);
  }

  private Set<List<Object>> mergedUnits() {
    if (mergedUnits.isEmpty()) {
      mergedUnits.addAll(units(merged.stream()));
    }
    return mergedUnits;
  }

  private Set<List<Object>> units(Stream<Target> targets) {
    return targets
        .flatMap(target -> project.model().target(target.name()).stream())
        .flatMap(built -> built.groups().stream())
        .flatMap(
            group ->
                group.sources().stream()
                    .map(source -> List.<Object>of(source, group.defines(), group.flags())))
        .collect(toSet());
  }

  private int projectOf(Target target) {
    return project.model().projectOf(target.buildDirectory());
  }
}
