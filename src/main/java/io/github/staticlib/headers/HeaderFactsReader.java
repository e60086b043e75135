package io.github.staticlib.headers;

import static io.github.staticlib.host.FileTrees.slashed;

import io.github.staticlib.closure.Closure;
import io.github.staticlib.closure.PathOwners;
import io.github.staticlib.closure.TargetGraph;
import io.github.staticlib.cmake.choice.TargetChoice;
import io.github.staticlib.cmake.install.InstallRule;
import io.github.staticlib.cmake.install.Installation;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.dependency.NativePackage;
import io.github.staticlib.headers.HeaderFacts.PublicFolder;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.PathText;
import io.github.staticlib.support.Log;
import io.github.staticlib.support.Warning;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Sorts the include directories by owner, and gathers what the project declares public. */
public final class HeaderFactsReader {
  private static final String INCLUDES = "INTERFACE_INCLUDE_DIRECTORIES";

  private final ConfiguredProject project;
  private final TargetGraph graph;
  private final PathOwners places;
  private final InstalledHeaders installed;
  private final Set<Path> declared = new HashSet<>();
  private final Closure.Scope scope;
  private final Log log;

  public HeaderFactsReader(
      ConfiguredProject project, Closure.Scope scope, InstalledHeaders installed, Log log) {
    this.project = project;
    this.scope = scope;
    this.graph = scope.graph();
    this.places = scope.places();
    this.log = log;
    this.installed = installed;
    declared.addAll(installed.all);
  }

  public HeaderFacts read(List<NativePackage> packages) throws IOException {
    Set<Target> foreignTargets = scope.foreign();
    Set<Path> folders = new LinkedHashSet<>();
    project.usage("INCLUDE_DIRECTORIES").values().stream()
        .flatMap(List::stream)
        .flatMap(folder -> PathText.resolve(project.tree(), folder).stream())
        .forEach(folder -> folders.add(folder.normalize()));
    Map<Path, String> narrow = new HashMap<>(scope.optionFolders());
    narrow.values().removeIf(option -> !option.matches("-iquote|-idirafter"));
    narrow.keySet().removeAll(folders);
    folders.addAll(scope.optionFolders().keySet());

    List<Path> foreign = foreignFolders(foreignTargets, packages);
    boolean noneDeclared =
        folders.stream().allMatch(folder -> FileTrees.isUnderAny(FileTrees.real(folder), foreign));
    Set<Path> installedFromDirectoryWide = new LinkedHashSet<>();
    Map<Path, Boolean> declaredOnly = new HashMap<>();
    for (Target target : graph.linked()) {
      if (graph.isVisible(target) && !foreignTargets.contains(target)) {
        List<Path> own = new ArrayList<>(target.paths(INCLUDES));
        boolean compiled = !target.imported() && !target.isInterface();
        if (compiled && own.isEmpty() && (noneDeclared || graph.chosen().contains(target))) {
          // Older projects give their targets no include directories; a consumer inside gets the
          // directory's.

          own.addAll(directoryWide(target));
          folders.addAll(own);
        } else if (compiled) {
          installedFromDirectoryWide.addAll(directoryWide(target));
        }
        if (!target.property("INTERFACE_CXX_MODULE_SETS").isEmpty()
            && scope.declarations().of(target.name()).isEmpty()) {
          log.warn(
              Warning.Kind.HEADERS.of(
                  "Target %s has public C++ modules. Their code is merged, but consumers cannot import them: only headers ship."
                      .formatted(target.name())));
        }
        boolean declares = declare(target, own, folders);
        own.forEach(folder -> declaredOnly.merge(folder, declares, Boolean::logicalAnd));
      }
    }

    for (Path folder : installedFromDirectoryWide) {
      if (installed.all.stream()
          .anyMatch(file -> file.startsWith(folder) && !FileTrees.isUnderAny(file, folders))) {
        folders.add(folder);
        declaredOnly.put(folder, true);
      }
    }

    List<Path> system = project.toolchain().systemIncludeDirectories();
    List<Path> explained =
        foreignTargets.stream().flatMap(target -> target.paths(INCLUDES).stream()).toList();
    List<PublicFolder> publicFolders = new ArrayList<>();
    List<String> systemSubfolders = new ArrayList<>();
    for (Path folder : folders) {
      Path real = FileTrees.real(folder);
      if (!FileTrees.isUnderAny(real, foreign)) {
        publicFolders.add(
            new PublicFolder(
                folder,
                declaredOnly.getOrDefault(folder, installed.anyBelow(List.of(folder))),
                narrow.getOrDefault(folder, "")));
      } else if (FileTrees.isUnderAny(real, system)
          && !system.contains(real)
          && !explained.contains(folder)) {
        system.stream()
            .filter(real::startsWith)
            .max(Comparator.comparing(Path::getNameCount))
            .ifPresent(parent -> systemSubfolders.add(slashed(parent.relativize(real))));
      }
    }
    // Independent libraries may each have a header of one name, which only their install sorts out.
    if (!installed.files.isEmpty() && !TargetChoice.candidates(project).isEmpty()) {
      publicFolders.clear();
    }
    List<Path> privateFolders =
        graph.linked().stream()
            .filter(target -> !graph.isVisible(target))
            .flatMap(target -> target.paths(INCLUDES).stream())
            .filter(folder -> !folders.contains(folder))
            .distinct()
            .toList();
    List<Path> others =
        graph.linked().stream()
            .filter(graph::isVisible)
            .flatMap(target -> project.model().target(target.name()).stream())
            .flatMap(built -> built.includes().stream())
            .filter(folder -> !folders.contains(folder))
            .distinct()
            .toList();
    List<String> roots =
        installed.roots.stream()
            .flatMap(root -> InstallRule.includePath(root + "/").stream())
            .map(Installation::tidy)
            .distinct()
            .toList();
    return new HeaderFacts(
        installed.files,
        installed.aliases,
        roots,
        installed.absent,
        installed.withheld,
        publicFolders,
        privateFolders,
        others,
        foreign,
        declared,
        systemSubfolders);
  }

  private List<Path> directoryWide(Target target) {
    return target.paths("directory_includes").stream().filter(places::isOwn).toList();
  }

  /** Notes the target's public headers, and tells whether the project has said which they are. */
  private boolean declare(Target target, List<Path> includes, Set<Path> publicFolders) {
    List<Path> headers = new ArrayList<>(target.paths("HEADER_SET_"));
    for (Path header : target.paths("PUBLIC_HEADER")) {
      // A relative name may also mean a generated file.
      Path file =
          Files.exists(header) || !header.startsWith(target.sourceDirectory())
              ? header
              : target.buildDirectory().resolve(target.sourceDirectory().relativize(header));
      headers.add(file);
      if (!FileTrees.isUnderAny(file, publicFolders)
          && Files.exists(file)
          && !installed.files.containsValue(file)) {
        installed.files.putIfAbsent(file.getFileName().toString(), file);
      }
    }
    declared.addAll(headers);
    return !headers.isEmpty() || installed.anyBelow(includes);
  }

  private List<Path> foreignFolders(Set<Target> foreignTargets, List<NativePackage> packages) {
    List<Path> ours =
        graph.linked().stream()
            .filter(target -> !foreignTargets.contains(target))
            .flatMap(target -> target.paths(INCLUDES).stream())
            .map(FileTrees::real)
            .toList();
    List<Path> foreign = new ArrayList<>();
    project.toolchain().systemIncludeDirectories().stream()
        .filter(folder -> !places.isOwn(folder))
        .forEach(foreign::add);
    packages.stream()
        .filter(each -> !each.embedded())
        .forEach(each -> foreign.add(FileTrees.real(each.prefix())));
    foreignTargets.stream()
        .flatMap(target -> target.paths(INCLUDES).stream())
        .map(FileTrees::real)
        .filter(folder -> ours.stream().noneMatch(own -> own.startsWith(folder)))
        .forEach(foreign::add);
    // Wherever they lie, a JDK's headers are for the consumer's JDK to supply.
    graph.linked().stream()
        .flatMap(
            target ->
                Stream.concat(
                    target.paths(INCLUDES).stream(), target.paths("directory_includes").stream()))
        .distinct()
        .filter(
            folder ->
                Files.exists(folder.resolve("jni.h")) && Files.exists(folder.resolve("jvmti.h")))
        .map(FileTrees::real)
        .forEach(foreign::add);
    return foreign;
  }
}
