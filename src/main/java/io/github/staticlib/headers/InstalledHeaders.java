package io.github.staticlib.headers;

import static io.github.staticlib.host.FileTrees.slashed;

import io.github.staticlib.closure.Closure;
import io.github.staticlib.cmake.install.Expressions;
import io.github.staticlib.cmake.install.InstallRule;
import io.github.staticlib.cmake.install.Installation;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.install.Staging;
import io.github.staticlib.support.CMakeText;
import io.github.staticlib.support.HeaderNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The headers that the project installs, by their path below {@code include/} in the package. */
public final class InstalledHeaders {
  private static final Pattern INSTALL_INTERFACE =
      Pattern.compile("\\$<INSTALL_INTERFACE:(?:\\$<INSTALL_PREFIX>/)?([^<>]+)>");

  final Map<String, Path> files = new LinkedHashMap<>();

  /** The same files, by their paths as links and from the other declared include directories. */
  final Map<String, String> aliases = new LinkedHashMap<>();

  /** The include directories that the project declares, as paths below the prefix. */
  final Set<String> roots = new LinkedHashSet<>();

  /** What the install would write and the package lacks, each with the reason. */
  final List<String> absent = new ArrayList<>();

  /** The installed paths of those that belong to a library that does not ship. */
  final List<String> withheld = new ArrayList<>();

  /** With those that have no include path in the install, or are another library's. */
  final Set<Path> all = new HashSet<>();

  private final Set<Path> folders = new HashSet<>();

  /**
   * @param offered whether consumers get a library
   * @param hiding whether the symbols of private subprojects are hidden
   */
  public InstalledHeaders(
      ConfiguredProject project,
      Closure.Scope scope,
      Staging staging,
      Predicate<Target> offered,
      boolean hiding)
      throws IOException {
    Installation installation = project.model().installation();
    addRoots(scope);
    HeaderOwners owners = new HeaderOwners(project, scope, offered);
    Map<String, String> links = new LinkedHashMap<>();
    for (Map.Entry<String, Staging.StagedFile> entry : staging.files().entrySet()) {
      Staging.StagedFile file = entry.getValue();
      InstallRule rule = file.rule();
      List<String> paths = note(entry.getKey(), file.content());
      if (paths.isEmpty() || (rule != null && !rule.target().isEmpty())) {
        continue;
      }
      if (rule != null && (!owners.ships(file.content()) || (hiding && owners.isPrivate(rule)))) {
        withheld.add(entry.getKey());
      } else if (file.linkTo().isEmpty() || paths(file.linkTo()).isEmpty()) {
        add(paths, file.content(), entry.getKey().startsWith("include/"));
      } else {
        paths.forEach(path -> links.put(path, paths(file.linkTo()).get(0)));
      }
    }
    links.values().retainAll(files.keySet());
    aliases.putAll(links);
    // The install passes over such a directory, but consumers see its library.
    for (InstallRule rule : installation.passedOver()) {
      for (Map.Entry<String, Path> file : headersOf(rule).entrySet()) {
        List<String> paths = note(file.getKey(), file.getValue());
        if (!paths.isEmpty() && !owners.isPrivate(rule) && owners.ships(file.getValue())) {
          add(paths, file.getValue(), false);
        }
      }
    }
    for (InstallRule rule : installation.rules()) {
      if (rule.installsHeaders()
          && !rule.optional()
          && !Files.exists(rule.source())
          && !staging.has(rule.destination())
          && owners.ships(rule.source())) {
        absent.add(
            "%s: no target that is built for the package generates %s"
                .formatted(rule.destination(), scope.places().label(rule.source())));
      }
    }
  }

  private void addRoots(Closure.Scope scope) {
    scope.installedFolders().stream()
        .flatMap(element -> Expressions.outcomes(element).stream())
        .filter(folder -> folder.startsWith(CMakeText.PREFIX))
        .forEach(
            folder ->
                roots.add(Installation.tidy("." + folder.substring(CMakeText.PREFIX.length()))));
    scope.graph().linked().stream()
        .filter(scope.graph()::isVisible)
        .flatMap(
            target ->
                INSTALL_INTERFACE
                    .matcher(target.property("INTERFACE_INCLUDE_DIRECTORIES"))
                    .results())
        .flatMap(found -> CMakeText.split(found.group(1)).stream())
        .forEach(folder -> roots.add(Installation.tidy(folder)));
  }

  /** For a rule that does not run, by destination. */
  private static Map<String, Path> headersOf(InstallRule rule) throws IOException {
    Map<String, Path> found = new LinkedHashMap<>();
    if (!rule.folder() && rule.target().isEmpty() && Files.isRegularFile(rule.source())) {
      found.put(rule.destination(), rule.source());
    } else if (rule.installsHeaders()) {
      for (Path file : FileTrees.files(rule.source(), path -> path.endsWith("CMakeFiles"))) {
        if (Files.isRegularFile(file) && HeaderFiles.isHeader(file)) {
          found.put(rule.destination() + "/" + slashed(rule.source().relativize(file)), file);
        }
      }
    }
    return found;
  }

  /** Notes that the project calls the file public, and returns its include paths. */
  private List<String> note(String destination, Path file) {
    if (InstallRule.isForCompilers(destination)) {
      all.add(file);
    }
    if (InstallRule.includePath(destination).isPresent()) {
      HeaderOwners.above(file).forEach(folders::add);
    }
    return paths(destination);
  }

  /**
   * {@code inPlace} tells whether the install has it at the first path, which no other may take.
   */
  private void add(List<String> paths, Path file, boolean inPlace) {
    if (inPlace || !files.containsKey(paths.get(0))) {
      files.put(paths.get(0), file);
      paths.stream().skip(1).forEach(alias -> aliases.putIfAbsent(alias, paths.get(0)));
    }
  }

  /**
   * What users of the install can write to include the file, its own place first. Empty for no
   * header.
   */
  private List<String> paths(String destination) {
    Set<String> paths = new LinkedHashSet<>();
    // Data, such as the headers that a compiler brings along, must not hide the consumer's own.
    InstallRule.includePath(destination)
        .filter(
            path ->
                destination.startsWith("include/")
                    || !(destination.startsWith("share/") || HeaderFiles.isStandard(path)))
        .ifPresent(paths::add);
    if (!paths.isEmpty()
        || HeaderNames.hasHeaderExtension(destination)
        || destination.matches(".*(\\.s?mod|/[^./]+)")) {
      roots.stream()
          .filter(
              root ->
                  root.isEmpty()
                      ? HeaderNames.hasHeaderExtension(destination)
                      : destination.startsWith(root + "/"))
          .forEach(
              root -> paths.add(destination.substring(root.isEmpty() ? 0 : root.length() + 1)));
    }
    paths.removeIf(
        path ->
            path.isEmpty() || path.startsWith("../") || path.startsWith("/") || path.contains(":"));
    return List.copyOf(paths);
  }

  /** Whether the project installs a header from one of these, and so lists what is public there. */
  boolean anyBelow(Collection<Path> candidates) {
    return candidates.stream().anyMatch(folders::contains);
  }
}
