package io.github.staticlib.closure;

import static io.github.staticlib.host.FileTrees.slashed;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import io.github.staticlib.cmake.install.DeclaredTargets;
import io.github.staticlib.cmake.install.DeclaredTargets.Declared;
import io.github.staticlib.cmake.install.Expressions;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.host.PathText;
import io.github.staticlib.support.CMakeText;
import io.github.staticlib.support.Log;
import io.github.staticlib.support.Warning;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Replaces the usage requirements that CMake evaluated inside the project with those that the
 * project's {@code install(EXPORT)} declares. Those of targets that are not exported stay.
 */
final class InstallInterface {
  /**
   * One usage requirement.
   *
   * @param plain declared, and the same for every consumer
   * @param conditional declared, and for the consumer to evaluate
   * @param inferred evaluated here, as nothing is declared or only this build can tell its value
   * @param outcomes what the conditional ones give here
   */
  record Requirement(
      List<String> plain, List<String> conditional, List<String> inferred, List<String> outcomes) {}

  private static final Pattern LINKS_FILES =
      Pattern.compile(
          "(?i)whole.?archive|_load|-state|-B(static|dynamic)|-group|rpath|\\.(a|lib|so|dylib)\\b|(?-i:(^|[:,;])-[lL])");

  private static final Pattern BASIC_LIBRARY =
      Pattern.compile("(-l)?(m|dl|rt|atomic|pthread)|-pthread");

  private final ConfiguredProject project;
  private final DeclaredTargets declarations;
  private final Set<String> visible;
  private final Set<String> linked;
  private final List<Declared> tops;
  private final List<Target> coveredByExport;
  private final List<Target> others;

  InstallInterface(ConfiguredProject project, TargetGraph graph, DeclaredTargets declarations) {
    this.project = project;
    this.declarations = declarations;
    linked = graph.linked().stream().map(Target::name).collect(toSet());
    visible = graph.linked().stream().filter(graph::isVisible).map(Target::name).collect(toSet());
    Predicate<Target> silent = target -> declarations.of(target.name()).isEmpty();
    Set<Target> above = graph.reach(graph.chosen(), silent);
    tops = above.stream().flatMap(target -> declarations.of(target.name()).stream()).toList();
    Map<Boolean, List<Target>> parts =
        graph.linked().stream()
            .collect(
                Collectors.partitioningBy(
                    target ->
                        target.imported() || (above.contains(target) && silent.test(target))));
    coveredByExport = parts.getOrDefault(false, List.of());
    others = parts.getOrDefault(true, List.of());
  }

  /** Those that reach the consumer's compiler. */
  List<Declared> visible() {
    return withPublicLinks(tops.stream().filter(each -> visible.contains(each.target())).toList());
  }

  private List<Declared> withPublicLinks(List<Declared> start) {
    return declarations.reach(start, false, linked::contains);
  }

  Requirement compile(String property, List<String> evaluated) {
    List<Declared> reached = visible();
    List<String> declared = elements(reached, property);
    List<String> onlyHere = declared.stream().filter(each -> !isRelocatable(each)).toList();
    // What an expression takes from another target cannot be told from that target's own items.
    boolean borrows = onlyHere.stream().anyMatch(each -> each.contains(",INTERFACE_"));
    String replaced =
        written(
            coveredByExport.stream()
                .filter(
                    target ->
                        !borrows
                            || reached.stream()
                                .anyMatch(each -> each.target().equals(target.name()))),
            property);
    String kept =
        written(others.stream().filter(target -> visible.contains(target.name())), property)
            + ";"
            + String.join(";", onlyHere);
    List<String> conditional =
        declared.stream()
            .filter(each -> isRelocatable(each) && !Expressions.isPlain(each))
            .toList();
    return new Requirement(
        declared.stream().filter(Expressions::isPlain).toList(),
        conditional,
        evaluated.stream()
            .filter(item -> !mentions(replaced, item) || mentions(kept, item))
            .toList(),
        evaluated.stream().filter(item -> mentions(String.join(";", conditional), item)).toList());
  }

  /** Those that the exports force into each source of a consumer. */
  List<String> precompiledHeaders() {
    return elements(visible(), "PRECOMPILE_HEADERS").stream()
        .filter(
            each -> isRelocatable(each) && PathText.parse(each).filter(Path::isAbsolute).isEmpty())
        .toList();
  }

  /**
   * The link options that cannot be taken from the probe's link line, as the export spells them.
   */
  List<String> declaredLinkOptions() {
    String forInstall =
        String.join(
            ";",
            Expressions.split(written(coveredByExport.stream(), "LINK_OPTIONS")).stream()
                .filter(each -> each.contains("$<INSTALL_INTERFACE:"))
                .toList());
    return elements(declarations.reach(tops, true, linked::contains), "LINK_OPTIONS").stream()
        .filter(each -> isRelocatable(each) && !LINKS_FILES.matcher(each).find())
        .filter(
            each ->
                !Expressions.isPlain(each)
                    || forInstall.contains(each.replace(CMakeText.PREFIX, "$<INSTALL_PREFIX>")))
        .toList();
  }

  /**
   * Whether an option of the probe's link line is for the project's own build, or is among those
   * above.
   */
  Predicate<List<String>> replacesLinkOption() {
    List<Declared> reached = declarations.reach(tops, true, linked::contains);
    List<String> passedOn = declaredLinkOptions();
    // Merged code needs its options, whether or not an export speaks of it.
    List<Target> targets =
        coveredByExport.stream()
            .filter(target -> target.isInterface() || declarations.of(target.name()).isPresent())
            .toList();
    List<Target> rest =
        Stream.concat(
                others.stream(),
                coveredByExport.stream().filter(target -> !targets.contains(target)))
            .toList();
    StringBuilder replaced = new StringBuilder();
    StringBuilder kept = new StringBuilder();
    for (String property : List.of("LINK_OPTIONS", "LINK_LIBRARIES")) {
      replaced.append(linkWords(written(targets.stream(), property)));
      kept.append(linkWords(written(rest.stream(), property)));
      elements(reached, property).stream()
          .filter(each -> !passedOn.contains(each))
          .forEach(each -> kept.append(linkWords(each)));
    }
    return words -> {
      String option = linkWords(String.join(" ", words));
      return replaced.indexOf(option) >= 0 && kept.indexOf(option) < 0;
    };
  }

  /**
   * The system libraries that an export gives to other consumers than the probe: under a condition,
   * or only once installed.
   *
   * @param merged the names of the files that are in the library
   */
  List<String> declaredLibraries(Set<String> merged, Log log) {
    Set<String> libraries = new LinkedHashSet<>();
    for (Declared declared : declarations.reach(tops, true, linked::contains)) {
      List<String> written =
          Expressions.split(
              written(
                  coveredByExport.stream()
                      .filter(target -> target.name().equals(declared.target())),
                  "LINK_LIBRARIES"));
      String forInstall =
          String.join(
              ";", written.stream().filter(each -> each.contains("$<INSTALL_INTERFACE:")).toList());
      // What the build links in its place is merged.
      boolean replaced =
          written.stream()
              .anyMatch(
                  each -> each.contains("$<BUILD_") && !each.contains(ConfiguredProject.PROBE));
      for (String element : declared.exported().usage("LINK_LIBRARIES")) {
        String bare =
            element
                .replaceFirst("^\\$<LINK_ONLY:(.*)>$", "$1")
                .replace("Threads::Threads", project.platform().isMsvc() ? "" : "-pthread");
        List<String> names = Expressions.outcomes(bare);
        boolean installOnly =
            Expressions.outcomes(element).stream().anyMatch(name -> mentions(forInstall, name));
        if (names.isEmpty()
            || names.stream()
                .anyMatch(
                    name ->
                        declarations.has(name)
                            || linked.contains(name)
                            || merged.contains(name.replaceFirst("^-l", "")))
            || !isRelocatable(element)
            || (Expressions.isPlain(bare) && !installOnly)
            || (installOnly
                && replaced
                && !names.stream().allMatch(BASIC_LIBRARY.asMatchPredicate()))) {
          continue;
        }
        if (names.stream().allMatch(name -> name.matches("(-l)?\\w[\\w+-]*|-pthread"))) {
          libraries.add(bare);
        } else if (installOnly) {
          log.warn(
              Warning.Kind.USAGE.of(
                  "The project's install(EXPORT) links %s to %s, but its build does not, so consumers do not get that library.\nIf they need it, add it to <linkLibraries>."
                      .formatted(bare, declared.exported().name())));
        }
      }
    }
    return List.copyOf(libraries);
  }

  static List<String> elements(List<Declared> targets, String property) {
    return targets.stream()
        .flatMap(each -> each.exported().usage(property).stream())
        .distinct()
        .toList();
  }

  /** Whether it can stand in a package as it is. Paths in plain items are adjusted later. */
  boolean isRelocatable(String element) {
    return Expressions.isPlain(element)
        || (Expressions.isPortable(element)
            && !element.contains(slashed(project.sourceDirectory()))
            && !element.contains(slashed(project.tree())));
  }

  private static String written(Stream<Target> targets, String property) {
    return targets.map(target -> target.property("INTERFACE_" + property)).collect(joining(";"));
  }

  /** By name, since an expression may stand for the value. */
  private static boolean mentions(String list, String item) {
    String name = item.split("=", 2)[0];
    return list.contains(name)
        && Pattern.compile("(^|[;:,>]|-D)" + Pattern.quote(name) + "($|[;,>=$])")
            .matcher(list)
            .find();
  }

  /** The same for every way of handing an option to the linker. */
  private static String linkWords(String text) {
    return (" " + text + " ")
        .replaceAll("LINKER:|SHELL:|-Wl,|-Xlinker|[;:,>\"=]", " ")
        .replaceAll("\\s+", " ");
  }
}
