package io.github.staticlib.bundle.installed;

import static io.github.staticlib.host.FileTrees.slashed;
import static io.github.staticlib.support.Warning.Kind.INSTALL;

import io.github.staticlib.archive.read.FileKind;
import io.github.staticlib.bundle.usage.ConsumerUsage;
import io.github.staticlib.closure.Closure;
import io.github.staticlib.closure.PathOwners;
import io.github.staticlib.cmake.install.DeclaredTargets;
import io.github.staticlib.cmake.install.Expressions;
import io.github.staticlib.cmake.install.Installation;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.host.PathText;
import io.github.staticlib.linker.Linker;
import io.github.staticlib.plan.ExternalDependencies;
import io.github.staticlib.plan.ExternalDependencies.ImportedTarget;
import io.github.staticlib.plan.Layout;
import io.github.staticlib.plan.Usage;
import io.github.staticlib.support.HeaderNames;
import io.github.staticlib.support.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adapts the usage requirements in the project's export files to the package. */
final class ExportedUsage {
  private static final Pattern ABOUT_A_TARGET =
      Pattern.compile("\\$<TARGET_(PROPERTY|OBJECTS|\\w*FILE\\w*):([^,>$]+)");
  private static final Pattern WHOLE =
      Pattern.compile("(?i)(-Wl,|[-/]).*(whole.?archive|force_load|all_load).*");

  private final Closure closure;
  private final InstalledTargets targets;
  private final InstallPaths paths;
  private final ConsumerUsage consumer;
  private final Linker linker;
  private final Predicate<String> inPackage;
  private final Log log;
  private final Map<String, Target> imported = new HashMap<>();
  private final Set<String> absent = new HashSet<>();
  private final Set<String> found = new HashSet<>();
  private final Set<Target> linkMerged = new HashSet<>();
  private final Set<String> declared = new HashSet<>();

  /** {@code inPackage} tells whether a file or folder with this path ships. */
  ExportedUsage(
      Closure closure,
      InstalledTargets targets,
      InstallPaths paths,
      ConsumerUsage consumer,
      Linker linker,
      Predicate<String> inPackage,
      Log log) {
    this.closure = closure;
    this.targets = targets;
    this.paths = paths;
    this.consumer = consumer;
    this.linker = linker;
    this.inPackage = inPackage;
    this.log = log;
    closure.scope().graph().all().stream()
        .filter(Target::imported)
        .forEach(each -> imported.put(each.name(), each));
    closure.scope().packed().stream()
        .filter(Target::imported)
        .forEach(each -> imported.put(each.name(), each));
    // A static and a shared export may use the same name.
    List<DeclaredTargets.Declared> all = closure.scope().declarations().all();
    all.forEach(each -> absent.add(each.exported().name()));
    all.stream()
        .filter(each -> targets.isOffered(targets.named(each.target())))
        .forEach(each -> absent.remove(each.exported().name()));
    for (ExternalDependencies.Link link : closure.external().links()) {
      if (link instanceof ImportedTarget target) {
        found.add(target.name());
      }
    }
  }

  /** Whether it is an exported target that the package lacks. */
  boolean isAbsent(String name) {
    return absent.contains(name);
  }

  /** Whether one of its links was taken out because the merged library has that. */
  boolean linksMerged(Target target) {
    return linkMerged.contains(target);
  }

  /** The definitions, options and links that the exports give to merged targets. */
  Set<String> declared() {
    return declared;
  }

  /** False for a path that the package lacks, since CMake would refuse that. */
  boolean exists(String item) {
    return !paths.namesMachine(item)
        && Expressions.outcomes(item).stream()
            .filter(path -> path.startsWith(Layout.PREFIX))
            .map(path -> Installation.tidy("." + path.substring(Layout.PREFIX.length())))
            .allMatch(path -> path.isEmpty() || inPackage.test(path));
  }

  /** {@code withMerged} tells whether users of the target link the merged library. */
  List<String> fit(String property, List<String> all, Target target, boolean withMerged)
      throws IOException {
    List<String> items = all.stream().filter(item -> !namesLostTarget(item)).toList();
    List<String> fitted =
        switch (property.replaceFirst("^INTERFACE_", "")) {
          case "COMPILE_DEFINITIONS" -> consumer.definitions(items);
          case "COMPILE_OPTIONS" ->
              consumer.options(closure.scope().withoutIncludes().apply(items));
          case "COMPILE_FEATURES" -> items.stream().map(Usage::feature).toList();
          case "LINK_OPTIONS" -> consumer.linkOptions(items);
          case "LINK_LIBRARIES", "LINK_LIBRARIES_DIRECT" -> links(items, target);
          // The merged library has their objects.
          case "SOURCES" ->
              items.stream()
                  .filter(
                      item ->
                          exists(item)
                              && !(withMerged
                                  && targets.isHeld(target)
                                  && !HeaderNames.hasHeaderExtension(item)))
                  .toList();
          case "INCLUDE_DIRECTORIES",
              "SYSTEM_INCLUDE_DIRECTORIES",
              "LINK_DIRECTORIES",
              "LINK_DEPENDS" ->
              items.stream().filter(this::exists).toList();
          default -> all;
        };
    if (targets.isHeld(target)) {
      fitted.forEach(
          item ->
              declared.add(item.replace("\\;", ";").replaceFirst("^\\$<LINK_ONLY:(.*)>$", "$1")));
    }
    return fitted;
  }

  private boolean namesLostTarget(String item) {
    return ABOUT_A_TARGET
        .matcher(item)
        .results()
        .anyMatch(
            match ->
                absent.contains(match.group(2))
                    || (imported.containsKey(match.group(2)) && !found.contains(match.group(2)))
                    || (match.group(1).equals("OBJECTS") && targets.throughMerged()));
  }

  private List<String> links(List<String> items, Target target) throws IOException {
    List<String> links = new ArrayList<>();
    for (String item : items) {
      List<String> names = Expressions.outcomes(item);
      List<String> kept = new ArrayList<>();
      String fitted = item;
      for (String name : names) {
        String other = link(name, target);
        fitted =
            fitted.replaceAll(
                "(?<=^|[:,;])" + Pattern.quote(name) + "(?=$|[>,;])",
                Matcher.quoteReplacement(other));
        if (!other.isEmpty()) {
          kept.add(item.contains("$<LINK_ONLY:") ? "$<LINK_ONLY:" + other + ">" : other);
        }
      }
      // The merged library has its own way to have members linked whole.
      if (item.contains("$<LINK_LIBRARY:") && targets.throughMerged() && targets.isHeld(target)) {
        links.addAll(kept);
      } else if (names.isEmpty() || !kept.isEmpty()) {
        links.add(fitted);
      }
    }
    return links;
  }

  /** What stands in the place of a link item; the empty string for nothing. */
  private String link(String name, Target target) throws IOException {
    boolean held = targets.isHeld(target);
    if (closure.scope().declarations().has(name) || found.contains(name)) {
      return absent.contains(name) ? "" : name;
    }
    Target other = imported.get(name);
    Optional<Path> file =
        other == null
            ? PathText.parse(name).filter(Path::isAbsolute)
            : other.paths("IMPORTED_LOCATION").stream()
                .filter(unused -> !held && other.packageName().isEmpty())
                .findFirst();
    if (closure.scope().packed().contains(other)
        || (file.isPresent()
            ? targets.isMergedFile(file.get())
            : targets.isMergedName(name.replaceFirst("^-l", "")))) {
      linkMerged.add(target);
      return "";
    }
    if (file.isPresent()) {
      return file(file.get(), target);
    }
    if (held && (other != null || name.contains("::"))) {
      // The package finds all that merged code needs. The project's Config file may find this too.
      return "$<TARGET_NAME_IF_EXISTS:" + name + ">";
    }
    return paths.namesMachine(name)
            || (held && targets.throughMerged() && WHOLE.matcher(name).matches())
        ? ""
        : name;
  }

  private String file(Path file, Target target) throws IOException {
    PathOwners places = closure.scope().places();
    if (file.getParent() != null && places.isSystemFile(file)) {
      return linker.searchFlag(places.linkName(file));
    }
    // The package links what merged code needs.
    if (targets.isHeld(target)) {
      return "";
    }
    if (!Files.isRegularFile(file) || FileKind.of(file) != FileKind.ARCHIVE) {
      log.warn(
          INSTALL.of(
              "The project's install(EXPORT) says that %1$s links %2$s, but that file does not ship.\nTo ship it, add %1$s to <targets>."
                  .formatted(target.name(), file)));
      return slashed(file);
    }
    return String.join("", consumer.linkOptions(List.of(slashed(file))));
  }
}
