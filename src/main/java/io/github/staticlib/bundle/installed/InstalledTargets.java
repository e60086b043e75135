package io.github.staticlib.bundle.installed;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import io.github.staticlib.closure.Closure;
import io.github.staticlib.closure.Input;
import io.github.staticlib.cmake.choice.Selection;
import io.github.staticlib.cmake.install.DeclaredTargets;
import io.github.staticlib.cmake.install.DeclaredTargets.Declared;
import io.github.staticlib.cmake.install.Installation;
import io.github.staticlib.cmake.model.BuildTarget;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.linker.LibraryNames;
import io.github.staticlib.plan.Layout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Decides what becomes of each target that the project installs. */
public final class InstalledTargets {
  /** Which file a consumer gets who links the target. */
  enum Resolution {
    /** Its own file, or nothing if it is header-only. */
    INSTALLED,
    /** The merged library. */
    MERGED,
    /** Its static twin, which is not merged. */
    TWIN,
    ABSENT
  }

  private final ConfiguredProject project;
  private final Closure closure;
  private final Closure.Scope scope;
  private final Installation installation;
  private final boolean hiding;
  private final Map<String, Target> byName = new LinkedHashMap<>();

  /** The targets whose own files ship. */
  private final Set<Target> files = new HashSet<>();

  private final Set<Target> programs;
  private final List<Target> unbuilt = new ArrayList<>();

  /** What the merged library holds beside archives that ship too. */
  private final List<Input> extras;

  private final Map<Target, Resolution> resolutions = new HashMap<>();
  private final boolean throughMerged;

  /** {@code hiding} tells whether the merged library hides symbols. */
  public InstalledTargets(ConfiguredProject project, Closure closure, Layout layout, boolean hiding)
      throws IOException {
    this.project = project;
    this.closure = closure;
    this.hiding = hiding;
    scope = closure.scope();
    installation = project.model().installation();
    project.report().targets().stream()
        .filter(each -> !each.imported())
        .forEach(each -> byName.put(each.name(), each));
    Selection selection = Selection.of(project);
    programs = Set.copyOf(selection.programs());
    // An archive as it was built would bring back what the merge takes out.
    boolean altered = hiding || !closure.omittedObjects().isEmpty();
    chooseFiles(selection, altered);
    Set<Path> archives = files.stream().flatMap(each -> artifacts(each).stream()).collect(toSet());
    extras = closure.inputs().stream().filter(input -> !archives.contains(input.file())).toList();
    // A program must not get both the merged library's members that are always linked and their
    // originals.
    boolean anchored =
        closure.inputs().stream()
            .anyMatch(
                input -> input.direct() || (input.whole() && archives.contains(input.file())));
    throughMerged =
        altered
            || (anchored
                && (!extras.isEmpty()
                    || files.stream().anyMatch(this::needsMore)
                    || scope.declarations().has(layout.target())
                    || installation.rules().stream()
                        .anyMatch(rule -> rule.destination().equals(layout.library()))));
  }

  public boolean shipsFiles(String target) {
    return files.contains(byName.get(target));
  }

  /** The names of those that ship. */
  public List<String> programs() {
    return programs.stream().map(Target::name).sorted().toList();
  }

  /** The libraries that ship and are not merged, as they lie in the build tree. */
  public List<Path> unmergedFiles() {
    return installed().stream()
        .filter(each -> files.contains(each) && !each.isProgram() && !scope.packed().contains(each))
        .flatMap(each -> artifacts(each).stream())
        .toList();
  }

  /** Whether a consumer can use it in some form. */
  public boolean isOffered(Target target) {
    return resolution(target) != Resolution.ABSENT;
  }

  Target named(String name) {
    return requireNonNull(byName.get(name));
  }

  /** Whether the install has it as a shared library, or has a shared twin of it. */
  boolean hasSharedForm(Target target) {
    return installed().stream()
        .anyMatch(
            each ->
                each.isShared()
                    && (each.equals(target)
                        || scope.libraries().staticTwin(each).equals(Optional.of(target))));
  }

  /** Where the install puts a static library. */
  String installedPath(Target library) {
    return installation.rulesOf(library.name()).get(0).destination();
  }

  /** Those that the project installs. */
  List<Target> installed() {
    return byName.values().stream()
        .filter(each -> installation.targets().contains(each.name()))
        .toList();
  }

  /** The libraries that should ship, but did not compile. */
  List<Target> unbuilt() {
    return unbuilt;
  }

  /** Whether no merged target may lead to an archive of its own. */
  boolean throughMerged() {
    return throughMerged;
  }

  /** Whether the merged library has its code. */
  boolean isHeld(Target target) {
    if (!target.isInterface()) {
      return scope.held().test(target);
    }
    List<Target> code =
        scope.libraries().reach(target).stream().filter(each -> !each.isInterface()).toList();
    return scope.graph().linked().contains(target)
        || (!code.isEmpty() && code.stream().allMatch(scope.held()));
  }

  /** Whether it needs something that only the merged library has, as far as the build shows. */
  boolean linksMerged(Target target) {
    return resolution(target) == Resolution.MERGED
        || (resolution(target) == Resolution.INSTALLED && isHeld(target) && needsMore(target));
  }

  private boolean needsMore(Target target) {
    Set<Target> reach = scope.graph().reach(List.of(target), any -> true);
    DeclaredTargets declarations = scope.declarations();
    Set<String> exported = new HashSet<>(Set.of(target.name()));
    declarations
        .reach(declarations.of(target.name()).stream().toList(), true, any -> true)
        .forEach(each -> exported.add(each.target()));
    // An export can be silent about a library that the build links, even if that is installed.
    if (reach.stream()
        .anyMatch(each -> scope.packed().contains(each) && !exported.contains(each.name()))) {
      return true;
    }
    Set<String> names = reach.stream().map(Target::name).collect(toSet());
    String links =
        reach.stream().map(each -> each.property("INTERFACE_LINK_LIBRARIES")).collect(joining(";"));
    return extras.stream()
        .anyMatch(
            input ->
                input.chain().isEmpty()
                    || input.chain().contains(target.name())
                    || names.contains(input.chain().get(input.chain().size() - 1))
                    || links.contains(input.file().getFileName().toString()));
  }

  /** Whether a library of this name, as {@code -l} takes it, is only in the merged library. */
  boolean isMergedName(String name) {
    return extras.stream().anyMatch(input -> LibraryNames.stem(input.file()).equals(name));
  }

  boolean isMergedFile(Path file) {
    Path real = FileTrees.real(file);
    return closure.inputs().stream()
        .anyMatch(
            input ->
                input.file().equals(file)
                    || (!input.own() && FileTrees.real(input.file()).equals(real)));
  }

  Resolution resolution(Target target) {
    Resolution known = resolutions.get(target);
    if (known == null) {
      known = ownResolution(target);
      if (known != Resolution.ABSENT
          && !target.isProgram()
          && !isHeld(target)
          && linksAbsent(target)) {
        known = Resolution.ABSENT;
      }
      resolutions.put(target, known);
    }
    return known;
  }

  private boolean linksAbsent(Target target) {
    DeclaredTargets declarations = scope.declarations();
    return declarations
        .reach(declarations.of(target.name()).stream().toList(), true, any -> true)
        .stream()
        .map(Declared::target)
        .anyMatch(name -> ownResolution(named(name)) == Resolution.ABSENT);
  }

  private Resolution ownResolution(Target target) {
    if (target.isProgram()) {
      return programs.contains(target) ? Resolution.INSTALLED : Resolution.ABSENT;
    }
    // The symbols of a private subproject are hidden, so it is of no use to consumers.
    if (scope.foreign().contains(target)
        || (hiding
            && !scope.projects().contains(project.model().projectOf(target.buildDirectory())))) {
      return Resolution.ABSENT;
    }
    boolean installsFiles = !installation.rulesOf(target.name()).isEmpty();
    // CMake exports an object library without its objects as an interface library.
    if (target.isInterface()
        || (target.isObjectLibrary() && !installsFiles && !scope.packed().contains(target))) {
      return Resolution.INSTALLED;
    }
    if (!target.isShared() && files.contains(target)) {
      return throughMerged && scope.packed().contains(target)
          ? Resolution.MERGED
          : Resolution.INSTALLED;
    }
    if (scope.held().test(target)) {
      return Resolution.MERGED;
    }
    return scope.libraries().staticTwin(target).filter(files::contains).isPresent()
        ? Resolution.TWIN
        : Resolution.ABSENT;
  }

  private void chooseFiles(Selection selection, boolean altered) {
    files.addAll(programs);
    programs.stream()
        .flatMap(
            program -> project.model().target(program.name()).orElseThrow().dependencies().stream())
        .map(this::named)
        .filter(
            each ->
                each.isShared() || (each.isStatic() && !altered && !scope.foreign().contains(each)))
        .filter(each -> !installation.rulesOf(each.name()).isEmpty())
        .forEach(files::add);
    scope.packed().stream()
        .filter(each -> !altered && each.isStatic() && !installation.rulesOf(each.name()).isEmpty())
        .filter(each -> !each.imported())
        .forEach(files::add);
    for (Target library : hiding ? List.<Target>of() : selection.libraries()) {
      if (scope.packed().contains(library)
          || scope.foreign().contains(library)
          || (library.isObjectLibrary() && scope.held().test(library))) {
        continue;
      }
      (artifacts(library).stream().allMatch(Files::isRegularFile) ? files : unbuilt).add(library);
    }
  }

  private List<Path> artifacts(Target target) {
    return project.model().target(target.name()).map(BuildTarget::artifacts).orElse(List.of());
  }
}
