package io.github.staticlib.bundle.installed;

import static io.github.staticlib.support.Warning.Kind.INSTALL;

import io.github.staticlib.cmake.install.Installation;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.install.Staging;
import io.github.staticlib.plan.PackagePlan;
import io.github.staticlib.support.Log;
import io.github.staticlib.support.Words;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Logs the parts of the project's install that are omitted from the package. */
final class OmittedFiles {
  private static final int MOST_NAMED = 40;

  /** Why something stays out. */
  enum Reason {
    PROGRAM("executables, unless <targets> names them"),
    LIBRARY("libraries, unless <targets> names or links them"),
    SHARED("shared libraries, whose targets now refer to static libraries"),
    MERGED("archives whose code is only in the merged library"),
    OTHER_LIBRARY("files that belong to omitted libraries"),
    PACKAGE("CMake packages of omitted libraries"),
    UNMADE("files that only unbuilt targets generate, and links to them"),
    OUTSIDE("files outside the install prefix"),
    NAME("files whose names are invalid on Windows or in CMake"),
    SPECIFICATION("package specifications (.cps), which Config files replace"),
    DOCUMENTATION("documentation");

    private final String words;

    Reason(String words) {
      this.words = words;
    }
  }

  private final InstalledTargets targets;
  private final Map<Reason, Set<String>> items = new EnumMap<>(Reason.class);

  OmittedFiles(
      Installation installation, InstalledTargets targets, Staging staging, List<String> packages) {
    this.targets = targets;
    for (Target target : targets.installed()) {
      if (targets.shipsFiles(target.name()) && targets.isOffered(target)) {
        continue;
      }
      if (!targets.isOffered(target) && !targets.unbuilt().contains(target)) {
        add(target.isProgram() ? Reason.PROGRAM : Reason.LIBRARY, target.name());
      } else if (target.isShared()) {
        add(Reason.SHARED, target.name());
      } else if (target.isStatic() && !installation.rulesOf(target.name()).isEmpty()) {
        add(Reason.MERGED, targets.installedPath(target));
      }
    }
    packages.forEach(name -> add(Reason.PACKAGE, name));
    installation.rules().stream()
        .filter(rule -> rule.target().isEmpty() && !rule.optional() && !rule.installsHeaders())
        .filter(rule -> !Files.exists(rule.source()) && !staging.has(rule.destination()))
        .forEach(rule -> add(Reason.UNMADE, rule.destination()));
    staging.brokenLinks().forEach(path -> add(Reason.UNMADE, path));
  }

  void add(Reason reason, String item) {
    items.computeIfAbsent(reason, unused -> new LinkedHashSet<>()).add(item);
  }

  /** {@code ships} tells the files that are in the package after all, by their installed path. */
  void log(Predicate<String> ships, List<PackagePlan.Library> archives, Log log) {
    for (Target library : targets.unbuilt()) {
      log.warn(
          INSTALL.of(
              "The installed library %s does not build, so the package lacks it. Its errors are above.\n"
                      .formatted(library.name())
                  + "Fix them, or name the libraries that should ship in <targets>."));
    }
    List<String> lines = new ArrayList<>();
    items.forEach(
        (reason, all) -> {
          List<String> names =
              all.stream()
                  .filter(
                      name ->
                          !ships.test(name)
                              && archives.stream().noneMatch(each -> each.path().equals(name)))
                  .toList();
          if (!names.isEmpty()) {
            lines.add("  " + reason.words + ": " + Words.firstFew(MOST_NAMED, names));
          }
        });
    if (!lines.isEmpty()) {
      log.info("These parts of the project's install are omitted from the package:");
      lines.forEach(log::info);
    }
    List<String> apart =
        archives.stream().filter(each -> !each.merged()).map(PackagePlan.Library::path).toList();
    if (!apart.isEmpty()) {
      log.info(
          "These libraries ship, but are not part of the merged one: "
              + Words.firstFew(MOST_NAMED, apart));
    }
  }
}
