package io.github.staticlib.headers;

import io.github.staticlib.closure.Closure;
import io.github.staticlib.cmake.install.InstallRule;
import io.github.staticlib.cmake.install.Installation;
import io.github.staticlib.cmake.model.BuildTarget;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Target;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Tells which installed headers belong to code that the package does not offer. No install rule
 * names its library, so the nearest folder around a header decides. One that nobody claims ships.
 */
final class HeaderOwners {
  private final ConfiguredProject project;
  private final Closure.Scope scope;
  private final Predicate<Target> isOffered;
  private final Set<String> installed = new HashSet<>();
  private final Map<Path, Boolean> sourceFolders = new HashMap<>();
  private final Map<Path, Boolean> includeFolders = new HashMap<>();

  HeaderOwners(ConfiguredProject project, Closure.Scope scope, Predicate<Target> offered)
      throws IOException {
    Installation installation = project.model().installation();
    installed.addAll(installation.targets());
    installation.passedOver().forEach(rule -> installed.add(rule.target()));
    this.isOffered = offered;
    this.project = project;
    this.scope = scope;
  }

  /** Whether the rule is that of a subproject whose headers no consumer sees. */
  boolean isPrivate(InstallRule rule) {
    int owner = project.model().projectOf(rule.buildFolder());
    return owner != 0 && !scope.projects().contains(owner);
  }

  boolean ships(Path file) {
    if (sourceFolders.isEmpty() && includeFolders.isEmpty()) {
      scope.graph().all().forEach(this::claim);
    }
    return Stream.concat(
            Stream.ofNullable(sourceFolders.get(file.getParent())),
            above(file).flatMap(folder -> Stream.ofNullable(includeFolders.get(folder))))
        .findFirst()
        .orElse(true);
  }

  /** A claim of packaged code outranks any other. */
  private void claim(Target target) {
    if (target.imported() || !target.type().endsWith("_LIBRARY")) {
      return;
    }
    boolean offered =
        !scope.foreign().contains(target) && (target.isInterface() || isOffered.test(target));
    // A library that is not installed, such as a test's helper, has no installed headers.
    if (!offered && !scope.foreign().contains(target) && !installed.contains(target.name())) {
      return;
    }
    if (target.isInterface() && offered && !scope.graph().linked().contains(target)) {
      return;
    }
    List<Path> folders = new ArrayList<>(target.paths("INTERFACE_INCLUDE_DIRECTORIES"));
    BuildTarget built = project.model().target(target.name()).orElse(null);
    if (built != null) {
      for (Path source : built.compiledSources()) {
        sourceFolders.merge(source.getParent(), offered, Boolean::logicalOr);
      }
      if (offered) {
        folders.addAll(built.includes());
      }
    }
    folders.forEach(folder -> includeFolders.merge(folder, offered, Boolean::logicalOr));
    if (offered) {
      folders.forEach(folder -> sourceFolders.merge(folder, true, Boolean::logicalOr));
    }
  }

  /** The folders around a file, the nearest first. */
  static Stream<Path> above(Path file) {
    return Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent);
  }
}
