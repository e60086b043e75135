package io.github.staticlib.bundle.installed;

import static java.util.Objects.requireNonNull;

import io.github.staticlib.install.Staging;
import io.github.staticlib.plan.Layout;
import io.github.staticlib.plan.ProjectPackage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Adapts the CMake files of the project's install to the package. */
final class ConfigPackages {
  private final Staging staging;
  private final Layout layout;
  private final InstallPaths paths;
  private final Map<String, ExportFile> exports;
  private final List<ConfigPackage> offered = new ArrayList<>();
  private final List<ConfigPackage> absent = new ArrayList<>();

  /** {@code exports} are by their installed path. */
  ConfigPackages(
      Staging staging, Layout layout, InstallPaths paths, Map<String, ExportFile> exports) {
    this.staging = staging;
    this.layout = layout;
    this.paths = paths;
    this.exports = exports;
    for (ConfigPackage own : ConfigPackage.find(staging.files().keySet(), exports.keySet())) {
      Collection<String> its = own.exports().isEmpty() ? exports.keySet() : own.exports();
      boolean useful =
          its.isEmpty() || its.stream().anyMatch(path -> !export(path).names(true).isEmpty());
      (useful ? offered : absent).add(own);
    }
  }

  List<String> names() {
    return offered.stream().map(ConfigPackage::name).toList();
  }

  /** Those without a target that the package has. */
  List<String> absentNames() {
    return absent.stream().map(ConfigPackage::name).toList();
  }

  /** Those whose Config file is written by hand, and is no export. */
  List<String> handWritten() {
    return offered.stream().filter(own -> !config(own).isEmpty()).map(ConfigPackage::name).toList();
  }

  /** The versions that the project's Config files ask of its dependencies. */
  Map<String, String> dependencyVersions() {
    Map<String, String> versions = new HashMap<>();
    offered.forEach(own -> versions.putAll(ConfigFileEdits.versions(config(own))));
    return versions;
  }

  /**
   * Where an installed file goes: nowhere, to one place, or to two if consumers may want it at its
   * own.
   */
  List<String> places(String path) {
    boolean export = exportOf(path).isPresent();
    if (absent.stream().anyMatch(own -> own.isEntry(path) || (export && own.owns(path)))
        && offered.stream().noneMatch(own -> export && own.owns(path))) {
      return List.of();
    }
    Optional<ConfigPackage> owner =
        offered.stream().filter(own -> own.isEntry(path)).findFirst().or(() -> owner(path));
    String place = owner.map(own -> own.placeOf(path, layout)).orElse(path);
    return place.equals(path)
            || export
            || owner.get().isEntry(path)
            || path.matches(
                "(?i).*/"
                    + Pattern.quote(layout.packageName())
                    + "[^/]*(Targets|Exports|Dependencies|Runtime)[^/]*")
        ? List.of(place)
        : List.of(place, path);
  }

  /**
   * The text of all installed CMake files, by their installed path.
   *
   * @param moved the libraries that lie elsewhere in the package
   * @param replaced those in whose place a consumer needs another
   */
  Map<String, String> texts(
      ProvidedPackages provided, Map<String, String> moved, Map<String, String> replaced)
      throws IOException {
    String root = "${" + layout.prefixVariable() + "}";
    Map<String, String> texts = new TreeMap<>();
    for (String path : staging.files().keySet()) {
      if (path.endsWith(".cmake") && !places(path).isEmpty()) {
        String text = paths.relocate(read(path), root);
        Optional<String> export = exportOf(path);
        Optional<ConfigPackage> owner = owner(path);
        if (export.isPresent()) {
          text = export(export.get()).edit(text, export.get().equals(path));
        } else if (owner.isPresent()) {
          text = move(ConfigFileEdits.fit(text, provided), replaced);
        }
        if (owner.isPresent() && !owner.get().place(layout).equals(owner.get().folder())) {
          text =
              ConfigFileEdits.move(text, owner.get().folder(), owner.get().place(layout))
                  .replace("${" + owner.get().name() + "_DIR}/", "${CMAKE_CURRENT_LIST_DIR}/");
        }
        text = paths.hide(move(text, moved), root);
        texts.put(
            path,
            text.contains(root)
                ? "get_filename_component(%s \"${CMAKE_CURRENT_LIST_DIR}%s\" ABSOLUTE)\n%s"
                    .formatted(layout.prefixVariable(), Layout.wayUp(path), text)
                : text);
      }
    }
    texts.replaceAll(
        (path, text) -> exports.containsKey(path) ? export(path).complete(text, path) : text);
    return texts;
  }

  /** The packages with these names keep only their exported targets. */
  List<ProjectPackage> plan(Set<String> withoutConfig) {
    List<ProjectPackage> planned = new ArrayList<>();
    for (ConfigPackage own : offered) {
      Set<String> present = ProjectPackage.componentsOf(own.name());
      Set<String> loaded = new HashSet<>();
      Set<String> missing = new TreeSet<>();
      List<String> useful = new ArrayList<>();
      List<String> withOurTarget = new ArrayList<>();
      for (String path : completeOnesFirst(own.exports())) {
        List<String> names = export(path).names(true);
        names.forEach(name -> present.addAll(ProjectPackage.componentsOf(name)));
        export(path)
            .names(false)
            .forEach(name -> missing.addAll(ProjectPackage.componentsOf(name)));
        if (names.isEmpty()) {
          missing.addAll(
              ProjectPackage.componentsOf(
                  path.replaceAll("(?i).*/|[-_]?(targets|exports?)|\\.cmake", "")));
        } else if (Collections.disjoint(loaded, names)) {
          // A static and a shared export may use the same names, and CMake takes only one.
          loaded.addAll(names);
          useful.addAll(places(path));
        }
        if (names.contains(layout.target())) {
          withOurTarget.addAll(places(path));
        }
      }
      missing.removeAll(Set.of("static", "shared"));
      boolean hasConfig =
          staging.files().containsKey(own.config()) && !withoutConfig.contains(own.name());
      if (hasConfig || !useful.isEmpty()) {
        planned.add(
            new ProjectPackage(
                own.name(),
                own.config(),
                own.place(layout),
                hasConfig ? places(own.config()) : useful,
                withOurTarget,
                own.versionFiles().stream()
                    .filter(staging::has)
                    .map(path -> own.placeOf(path, layout))
                    .findFirst()
                    .orElse(""),
                present,
                missing,
                hasConfig
                    && config(own)
                        .replaceAll("(?s)macro\\(check_required_components.*?endmacro", "")
                        .contains("_FIND_COMPONENTS"),
                own.exports().stream()
                    .flatMap(path -> export(path).libraries().stream())
                    .distinct()
                    .toList()));
      }
    }
    return planned;
  }

  /**
   * Of two that are equally complete, that with the static libraries, which keep their archives.
   */
  private List<String> completeOnesFirst(List<String> paths) {
    return paths.stream()
        .sorted(
            Comparator.comparing((String path) -> export(path).names(false).size())
                .thenComparing(path -> export(path).hasSharedLibraries()))
        .toList();
  }

  /** The export that a file is part of. Each has one more file for each configuration. */
  private Optional<String> exportOf(String path) {
    if (exports.containsKey(path)) {
      return Optional.of(path);
    }
    Staging.StagedFile file = staging.files().get(path);
    return Optional.of(path.replaceFirst("-[^-/]+\\.cmake$", ".cmake"))
        .filter(main -> exports.containsKey(main) && file != null && file.rule() == null);
  }

  private Optional<ConfigPackage> owner(String path) {
    return offered.stream()
        .filter(own -> own.owns(path))
        .max(Comparator.comparing(own -> own.folder().length()));
  }

  private ExportFile export(String path) {
    return requireNonNull(exports.get(path));
  }

  private String config(ConfigPackage own) {
    return staging.files().containsKey(own.config()) && !exports.containsKey(own.config())
        ? read(own.config())
        : "";
  }

  private String read(String path) {
    return requireNonNull(staging.files().get(path)).text();
  }

  private static String move(String text, Map<String, String> places) {
    String moved = text;
    for (Map.Entry<String, String> place : places.entrySet()) {
      moved = ConfigFileEdits.move(moved, place.getKey(), place.getValue());
    }
    return moved;
  }
}
