package io.github.staticlib.bundle.installed;

import static io.github.staticlib.support.Warning.Kind.INSTALL;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import io.github.staticlib.bundle.usage.ConsumerUsage;
import io.github.staticlib.closure.Closure;
import io.github.staticlib.cmake.install.InstallRule;
import io.github.staticlib.cmake.install.Installation;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.dependency.NativePackage;
import io.github.staticlib.headers.HeaderTree;
import io.github.staticlib.install.Staging;
import io.github.staticlib.linker.Linkers;
import io.github.staticlib.plan.Layout;
import io.github.staticlib.plan.PackagePlan;
import io.github.staticlib.plan.PlannedFile;
import io.github.staticlib.plan.ProjectPackage;
import io.github.staticlib.support.Log;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Turns the project's staged install into files of the package. Its headers are handled elsewhere.
 */
public final class InstalledFiles {
  private static final Pattern LICENCE =
      Pattern.compile("(?i).*/((un)?licen[cs]es?|copying|copyright|notice)([-_./].*)?");

  private final Staging staging;
  private final Layout layout;
  private final InstalledArchives archives;
  private final ConfigPackages packages;
  private final ExportedUsage usage;
  private final OmittedFiles omitted;
  private final SortedMap<String, PlannedFile> files = new TreeMap<>();
  private final List<PackagePlan.PkgConfig> pkgConfigs = new ArrayList<>();

  /**
   * What is decided already.
   *
   * @param library the merged one
   * @param headers those that ship so far
   */
  public record Given(
      ConfiguredProject project,
      Closure closure,
      List<NativePackage> dependencies,
      Layout layout,
      Path library,
      InstalledTargets targets,
      Staging staging,
      HeaderTree headers,
      ConsumerUsage consumer) {}

  public InstalledFiles(Given given, Log log) throws IOException {
    staging = given.staging();
    layout = given.layout();
    ConfiguredProject project = given.project();
    Installation installation = project.model().installation();
    InstalledTargets targets = given.targets();
    InstallPaths paths = new InstallPaths(installation, staging, given.consumer().machineFolders());
    archives =
        new InstalledArchives(
            project, given.closure(), targets, staging, layout, given.library(), log);
    usage =
        new ExportedUsage(
            given.closure(),
            targets,
            paths,
            given.consumer(),
            Linkers.of(layout.platform(), project.toolchain().isZig()),
            path ->
                isHeader(path)
                    ? given.headers().holds(path.substring("include".length()))
                    : staging.has(path),
            log);
    Map<String, ExportFile> exports = new TreeMap<>();
    for (Installation.Export export : installation.exports()) {
      if (staging.has(export.destination())
          && !export.isPackageSpecification()
          && !Installation.isOutside(export.destination())) {
        exports.put(
            export.destination(),
            new ExportFile(export, targets, usage, given.closure().scope(), layout));
      }
    }
    packages = new ConfigPackages(staging, layout, paths, exports);
    omitted = new OmittedFiles(installation, targets, staging, packages.absentNames());
    ProvidedPackages provided =
        new ProvidedPackages(
            project, given.closure(), given.dependencies(), staging, targets, packages.names());
    addFiles(
        packages.texts(provided, archives.moved(), archives.replaced()),
        given.headers().withheldFiles());
    addPkgConfigs(targets, paths, provided);
    if (files.remove(layout.manifest()) != null) {
      log.warn(
          INSTALL.of(
              "The project installs %s, which is the path of the package's own manifest, so the project's file is omitted.\nChoose another <packageName>."
                  .formatted(layout.manifest())));
    }
  }

  public SortedMap<String, PlannedFile> files() {
    return files;
  }

  public List<PackagePlan.Library> libraries() {
    return archives.libraries();
  }

  public List<PackagePlan.PkgConfig> pkgConfigs() {
    return pkgConfigs;
  }

  /** The packages with these names keep only their exported targets. */
  public List<ProjectPackage> packages(Set<String> withoutConfig) {
    return packages.plan(withoutConfig);
  }

  /** The packages whose Config file is written by hand. */
  public List<String> handWritten() {
    return packages.handWritten();
  }

  /** The versions that the project's Config files ask of its dependencies. */
  public Map<String, String> dependencyVersions() {
    return packages.dependencyVersions();
  }

  /** The definitions, options and links that the exports give to merged targets. */
  public Set<String> declared() {
    return usage.declared();
  }

  /** Logs what the install has and the package lacks. */
  public void report(Predicate<String> ships, Log log) {
    omitted.log(ships, archives.libraries(), log);
  }

  private void addFiles(Map<String, String> texts, List<String> withheld) {
    for (Map.Entry<String, Staging.StagedFile> entry : staging.files().entrySet()) {
      String path = entry.getKey();
      Staging.StagedFile file = entry.getValue();
      if (withheld.contains(path)) {
        omitted.add(OmittedFiles.Reason.OTHER_LIBRARY, path);
      } else if (Installation.isOutside(path)) {
        omitted.add(OmittedFiles.Reason.OUTSIDE, path);
      } else if (InstallRule.isDocumentation(path) && !LICENCE.matcher(path).matches()) {
        omitted.add(OmittedFiles.Reason.DOCUMENTATION, path.replaceFirst("^(share/[^/]+).*", "$1"));
      } else if (path.endsWith(".cps")) {
        omitted.add(OmittedFiles.Reason.SPECIFICATION, path);
      } else if (path.matches("(?s).*[:;\\\\].*")) {
        omitted.add(OmittedFiles.Reason.NAME, path);
      } else if (!isHeader(path) && !archives.has(path) && !isPkgConfig(path)) {
        String text = texts.get(path);
        PlannedFile planned =
            text == null || text.equals(file.text())
                ? new PlannedFile(file.content(), "", file.executable())
                : PlannedFile.text(text);
        packages.places(path).forEach(place -> files.put(place, planned));
      }
    }
  }

  private void addPkgConfigs(
      InstalledTargets targets, InstallPaths paths, ProvidedPackages provided) {
    List<String> found =
        staging.files().keySet().stream().filter(InstalledFiles::isPkgConfig).toList();
    Set<String> modules = found.stream().map(InstalledFiles::module).collect(toSet());
    Map<String, PkgConfigEdits> texts = new TreeMap<>();
    for (String path : found) {
      PkgConfigEdits text =
          new PkgConfigEdits(
              path, requireNonNull(staging.files().get(path)).text(), targets, paths, layout);
      text.fit(archives, provided, modules);
      texts.put(path, text);
    }
    // Without the module that it requires, one would take the system's.
    Set<String> lost = new HashSet<>();
    for (int before = -1; before < lost.size(); ) {
      before = lost.size();
      texts.forEach(
          (path, text) -> {
            if (text.namesAbsent() || !Collections.disjoint(text.required(), lost)) {
              lost.add(module(path));
            }
          });
    }
    texts.forEach(
        (path, text) -> {
          if (lost.contains(module(path))) {
            omitted.add(OmittedFiles.Reason.OTHER_LIBRARY, path);
          } else {
            pkgConfigs.add(text.result());
          }
        });
  }

  private static boolean isHeader(String path) {
    return (path + "/").startsWith(Layout.INCLUDE);
  }

  private static boolean isPkgConfig(String path) {
    return path.matches(".*\\.pc")
        && !Installation.isOutside(path)
        && !InstallRule.isDocumentation(path);
  }

  private static String module(String path) {
    return path.replaceAll(".*/|\\.pc$", "");
  }
}
