package io.github.staticlib.bundle.installed;

import static io.github.staticlib.support.Warning.Kind.INSTALL;

import io.github.staticlib.bundle.installed.InstalledTargets.Resolution;
import io.github.staticlib.closure.Closure;
import io.github.staticlib.cmake.install.InstallRule;
import io.github.staticlib.cmake.install.Installation;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.install.Staging;
import io.github.staticlib.linker.LibraryNames;
import io.github.staticlib.plan.Layout;
import io.github.staticlib.plan.PackagePlan.Library;
import io.github.staticlib.support.Log;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Gives each installed library an archive under its installed name. */
final class InstalledArchives {
  private final Layout layout;
  private final Map<String, Library> libraries = new TreeMap<>();

  /** The installed paths of archives, with their paths in the package. */
  private final Map<String, String> places = new TreeMap<>();

  private final Map<String, String> replaced = new TreeMap<>();
  private final Map<String, Target> byLinkName = new HashMap<>();

  InstalledArchives(
      ConfiguredProject project,
      Closure closure,
      InstalledTargets targets,
      Staging staging,
      Layout layout,
      Path merged,
      Log log)
      throws IOException {
    this.layout = layout;
    for (Map.Entry<String, Staging.StagedFile> entry : staging.files().entrySet()) {
      InstallRule rule = entry.getValue().rule();
      if (rule != null
          && !rule.target().isEmpty()
          && targets.named(rule.target()).isStatic()
          && !Installation.isOutside(entry.getKey())) {
        Target target = targets.named(rule.target());
        add(entry.getKey(), entry.getValue().content(), target, targets, log);
      }
    }
    List<Target> installed = new ArrayList<>(targets.installed());
    installed.sort(Comparator.comparing(Target::isShared));
    for (Target target : installed) {
      List<InstallRule> rules =
          target.isStatic() || target.isShared()
              ? project.model().installation().rulesOf(target.name())
              : List.of();
      rules.forEach(rule -> byLinkName.putIfAbsent(stem(rule.destination()), target));
      if (targets.resolution(target) == Resolution.MERGED && !targets.shipsFiles(target.name())) {
        rules.forEach(rule -> replaced.put(rule.destination(), layout.library()));
      }
      // Without one, find_library would pair the package's headers with the system's library.
      Optional<Path> standIn = standIn(target, closure, targets, merged);
      Optional<String> path =
          rules.stream()
              .map(InstallRule::destination)
              .filter(each -> !each.endsWith(".dll") && !Installation.isOutside(each))
              .map(
                  each ->
                      Installation.tidy(
                          each + "/../" + layout.platform().staticLibraryName(stem(each))))
              .min(Comparator.comparing(String::length));
      if (standIn.isPresent()
          && path.isPresent()
          && !places.containsKey(path.get())
          && !staging.has(path.get())
          // A shared library's name may have a version where its twin's has none.
          && !staging.has(path.get().replaceFirst("-[\\d.]+(?=\\.\\w+$)", ""))) {
        add(path.get(), standIn.get(), target, targets, log);
      }
    }
  }

  List<Library> libraries() {
    return List.copyOf(libraries.values());
  }

  /** Whether the file with this installed path is taken care of here. */
  boolean has(String path) {
    return places.containsKey(path);
  }

  /** The installed paths of archives that lie elsewhere in the package, with where. */
  Map<String, String> moved() {
    Map<String, String> moved = new TreeMap<>(places);
    moved.entrySet().removeIf(each -> each.getKey().equals(each.getValue()));
    return moved;
  }

  /** The installed paths of libraries in whose place a consumer needs the merged one. */
  Map<String, String> replaced() {
    return replaced;
  }

  /** Whether {@code -l<name>} finds one of the archives. */
  boolean answersTo(String name) {
    return places.values().stream().anyMatch(place -> stem(place).equals(name));
  }

  /** The installed libraries, by the name that {@code -l} takes. */
  Map<String, Target> byLinkName() {
    return byLinkName;
  }

  /** A library that is only one part of the merged library does not get a copy of all of it. */
  private Optional<Path> standIn(
      Target target, Closure closure, InstalledTargets targets, Path merged) {
    Closure.Scope scope = closure.scope();
    if (targets.resolution(target) == Resolution.ABSENT || targets.shipsFiles(target.name())) {
      return Optional.empty();
    }
    Target code = scope.libraries().staticTwin(target).orElse(target);
    return libraries.values().stream()
        .filter(library -> library.targets().contains(code.name()))
        .map(Library::file)
        .findFirst()
        .or(
            () ->
                Optional.of(merged)
                    .filter(
                        unused ->
                            scope.graph().chosen().contains(code)
                                || scope.graph().chosen().contains(target)));
  }

  private void add(String path, Path file, Target target, InstalledTargets targets, Log log) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    String place = layout.debug() ? layout.shipped(name) : path;
    boolean held = targets.isHeld(target);
    if (place.equalsIgnoreCase(layout.library()) && !held) {
      place = layout.libraryFolder() + "/" + layout.packageName() + "/" + name;
      log.warn(
          INSTALL.of(
              "The project's %s has the same name as the merged library, but is not part of it. It ships as %s, where only its exported target finds it.\nChoose another <libraryName>."
                  .formatted(path, place)));
    }
    if (place.equalsIgnoreCase(layout.library())) {
      place = layout.library();
    } else {
      libraries.put(place, new Library(place, file, List.of(target.name()), List.of(), held));
    }
    places.put(path, place);
    if (targets.linksMerged(target)) {
      replaced.put(path, layout.library());
    }
  }

  private static String stem(String path) {
    return LibraryNames.stem(Path.of(path));
  }
}
