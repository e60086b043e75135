package io.github.staticlib.cmake;

import static io.github.staticlib.host.FileTrees.slashed;

import io.github.staticlib.cmake.install.InstallRule;
import io.github.staticlib.cmake.model.BuildTarget;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Report;
import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.support.HeaderNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Builds the custom targets that make installed files, although no packaged target needs them. Only
 * a header is worth building a program for.
 */
final class FileGenerators {
  private final ConfiguredProject project;
  private final List<InstallRule> rules = new ArrayList<>();

  private FileGenerators(ConfiguredProject project) throws IOException {
    this.project = project;
    for (InstallRule rule : project.model().installation().rules()) {
      if (rule.target().isEmpty()
          && !InstallRule.isDocumentation(rule.destination())
          && (rule.source().startsWith(project.tree()) || rule.isMissing())) {
        rules.add(rule);
      }
    }
  }

  static void build(ConfiguredProject project) throws IOException {
    new FileGenerators(project).build();
  }

  private void build() throws IOException {
    if (rules.isEmpty()) {
      return;
    }
    List<BuildTarget> needed = project.dependencies();
    // Those that need no program come first, so that tools and tests stay unbuilt if they can.
    List<BuildTarget> candidates =
        project.report().targets().stream()
            .filter(target -> target.type().equals("UTILITY") && !target.isExcludedFromAll())
            .flatMap(target -> project.model().target(target.name()).stream())
            .filter(target -> !needed.contains(target))
            .sorted(Comparator.comparing(this::needsProgram))
            .toList();

    // Once a file exists, nothing else would tell that one of these makes it.
    Path record = Report.folder(project.tree()).resolve("header-generators");
    List<String> found =
        new ArrayList<>(Files.exists(record) ? Files.readAllLines(record) : List.of());
    Set<Path> made = new HashSet<>();
    needed.forEach(target -> made.addAll(outputs(target)));
    List<BuildTarget> known = new ArrayList<>();
    for (BuildTarget target : candidates) {
      if (made.addAll(outputs(target)) || found.contains(target.name())) {
        known.add(target);
      }
    }
    for (BuildTarget target : known) {
      if (outputs(target).stream()
          .anyMatch(file -> HeaderNames.hasHeaderExtension(file.toString()))) {
        Builder.build(project, List.of(target.name()));
      } else {
        tryToBuild(target);
      }
    }

    // A custom target need not say what it writes.
    for (BuildTarget target : candidates) {
      int missing = missing(target);
      if (missing > 0
          && !known.contains(target)
          && tryToBuild(target)
          && missing(target) < missing) {
        found.add(target.name());
        AtomicFiles.writeIfChanged(record, String.join("\n", found));
      }
    }
  }

  /** The installed files that a target's commands are known to make. */
  private List<Path> outputs(BuildTarget target) {
    return target.sources().stream()
        .filter(
            source ->
                source.toString().endsWith(".rule") && !slashed(source).contains("/CMakeFiles/"))
        .map(
            source ->
                source.resolveSibling(source.getFileName().toString().replaceFirst("\\.rule$", "")))
        .filter(file -> wanted(target).stream().anyMatch(rule -> file.startsWith(rule.source())))
        .toList();
  }

  private List<InstallRule> wanted(BuildTarget target) {
    return needsProgram(target)
        ? rules.stream().filter(InstallRule::installsHeaders).toList()
        : rules;
  }

  private boolean needsProgram(BuildTarget target) {
    return target.dependencies().stream()
        .flatMap(name -> project.model().target(name).stream())
        .anyMatch(each -> each.type().equals("EXECUTABLE"));
  }

  private int missing(BuildTarget target) throws IOException {
    int count = 0;
    for (InstallRule rule : wanted(target)) {
      count += rule.isMissing() && !rule.optional() ? 1 : 0;
    }
    return count;
  }

  /** It may be about something else, and a file that stays missing is reported later. */
  private boolean tryToBuild(BuildTarget target) throws IOException {
    boolean built = Builder.tryToBuild(project, List.of(target));
    if (!built) {
      project.cmake().log().info("The custom target " + target.name() + " failed, and is skipped.");
    }
    return built;
  }
}
