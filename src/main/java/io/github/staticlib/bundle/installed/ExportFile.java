package io.github.staticlib.bundle.installed;

import static java.util.Objects.requireNonNull;

import io.github.staticlib.bundle.installed.InstalledTargets.Resolution;
import io.github.staticlib.closure.Closure;
import io.github.staticlib.cmake.install.DeclaredTargets.Declared;
import io.github.staticlib.cmake.install.ExportedTarget;
import io.github.staticlib.cmake.install.Expressions;
import io.github.staticlib.cmake.install.Installation;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.plan.Layout;
import io.github.staticlib.support.CMakeText;
import io.github.staticlib.support.ScriptCommand;
import io.github.staticlib.support.TextEdits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Edits the files of one {@code install(EXPORT)} where the package differs from the install. All
 * other text stays as CMake wrote it.
 */
final class ExportFile {
  /** Encloses the name of a variable that a value refers to. */
  private static final String VARIABLE = "\u0002";

  private static final String CHECKED = "(?i)_(cmake_)?import_check_files_for_";
  private static final String LINKS = "INTERFACE_LINK_LIBRARIES";
  private static final String DEFINITIONS = "INTERFACE_COMPILE_DEFINITIONS";

  private final InstalledTargets targets;
  private final ExportedUsage usage;
  private final Closure.Scope scope;
  private final Layout layout;
  private final Map<String, Declared> declared = new LinkedHashMap<>();

  /** The targets whose links stand in the main file, and not in one for each configuration. */
  private final Set<String> withLinks = new HashSet<>();

  ExportFile(
      Installation.Export export,
      InstalledTargets targets,
      ExportedUsage usage,
      Closure.Scope scope,
      Layout layout) {
    this.targets = targets;
    this.usage = usage;
    this.scope = scope;
    this.layout = layout;
    scope.declarations().all().stream()
        .filter(each -> each.export().equals(export))
        .forEach(each -> declared.put(each.exported().name(), each));
    declared.values().stream()
        .filter(each -> each.exported().properties().containsKey(LINKS))
        .forEach(each -> withLinks.add(each.exported().name()));
  }

  /** The exported names that the package has, or lacks. */
  List<String> names(boolean offered) {
    return declared.keySet().stream()
        .filter(name -> (resolution(name) != Resolution.ABSENT) == offered)
        .toList();
  }

  boolean hasSharedLibraries() {
    return declared.keySet().stream().anyMatch(name -> target(name).isShared());
  }

  List<String> libraries() {
    return names(true).stream().filter(name -> !target(name).isProgram()).toList();
  }

  /**
   * For the main file, after all others have been edited. {@code path} is its place in the package.
   */
  String complete(String edited, String path) {
    StringBuilder text =
        new StringBuilder(
            "# staticlib-maven-plugin has fitted this file to the package.\ninclude(\"${CMAKE_CURRENT_LIST_DIR}%s/%s\")\n%s"
                .formatted(Layout.wayUp(path), layout.cmakeFile("Exports"), edited));
    for (String name : libraries()) {
      if (!name.equals(layout.target())) {
        Target target = target(name);
        text.append("_staticlib_complete(" + CMakeText.quote(name))
            .append(targets.isHeld(target) ? " HELD" : "")
            .append(targets.linksMerged(target) || usage.linksMerged(target) ? " LINKS" : "")
            .append(resolution(name) == Resolution.MERGED ? " LOCATION" : "")
            .append(")\n");
      }
    }
    return text.toString();
  }

  String edit(String text, boolean main) throws IOException {
    TextEdits edits = new TextEdits(text);
    for (ScriptCommand command : ScriptCommand.parse(text)) {
      String name = subject(command);
      if (command.name().equals("foreach")) {
        editList(command, edits);
      } else if (declared.containsKey(name)) {
        edit(command, name, main, edits);
      }
    }
    return edits.apply();
  }

  private void edit(ScriptCommand command, String name, boolean main, TextEdits edits)
      throws IOException {
    if (resolution(name) == Resolution.ABSENT || (!main && !keepsLocation(name))) {
      edits.replace(command, "");
    } else if (command.name().equals("list") && targets.isHeld(target(name))) {
      // The merged library stands in if the archive is missing.
      edits.replace(command, "");
    } else if (command.name().equals("add_library")) {
      create(command, name, edits);
    } else if (command.name().equals("set_target_properties")) {
      editProperties(command, name, edits);
    } else if (command.name().equals("target_sources")
        && !values(command).stream().allMatch(usage::exists)) {
      edits.replace(command, "");
    }
  }

  /** CMake lists the targets that the file makes, and those that other exports must have made. */
  private void editList(ScriptCommand command, TextEdits edits) {
    for (ScriptCommand.Argument argument : command.arguments()) {
      String name = argument.text();
      if (declared.containsKey(name)
          ? resolution(name) == Resolution.ABSENT
          : usage.isAbsent(name)) {
        edits.replace(argument, "");
      } else if (declared.containsKey(name) && name.equals(layout.target())) {
        edits.replace(argument, name + "_exported");
      }
    }
  }

  private void create(ScriptCommand command, String name, TextEdits edits) throws IOException {
    if (name.equals(layout.target())) {
      // That target is the package's own, and gets the properties.
      edits.replace(command, "add_library(" + name + "_exported INTERFACE IMPORTED)");
    } else if (resolution(name) != Resolution.INSTALLED) {
      edits.replace(command, "add_library(" + name + " STATIC IMPORTED)" + fromTwin(name));
    }
  }

  /** A shared library's definitions would ask for a DLL, so its static twin's stand in. */
  private String fromTwin(String name) throws IOException {
    Target target = target(name);
    Optional<Target> twin = twin(target);
    if (twin.isEmpty()) {
      return "";
    }
    Optional<ExportedTarget> exported =
        scope.declarations().of(twin.get().name()).map(Declared::exported);
    List<String> definitions =
        exported.map(each -> each.usage("COMPILE_DEFINITIONS")).orElse(List.of());
    String text = append(name, DEFINITIONS, usage.fit(DEFINITIONS, definitions, target, true));
    if (resolution(name) == Resolution.MERGED) {
      return text
          + append(name, LINKS, exported.isPresent() ? List.of() : List.of(layout.target()));
    }
    List<String> links = new ArrayList<>();
    for (String item :
        usage.fit(
            LINKS,
            exported.map(each -> each.usage("LINK_LIBRARIES")).orElse(List.of()),
            target,
            false)) {
      // The twin may be in another export, which a consumer of this one does not load.
      boolean elsewhere =
          Expressions.outcomes(item).stream()
              .anyMatch(each -> scope.declarations().has(each) && !declared.containsKey(each));
      if (!elsewhere) {
        links.add(item);
      }
    }
    return text
        + append(name, LINKS, links)
        + append(
            name,
            "IMPORTED_LOCATION",
            List.of(Layout.PREFIX + "/" + targets.installedPath(twin.get())));
  }

  private Optional<Target> twin(Target target) {
    return scope.packed().contains(target)
        ? Optional.empty()
        : scope.libraries().staticTwin(target);
  }

  private void editProperties(ScriptCommand command, String name, TextEdits edits)
      throws IOException {
    Target target = target(name);
    boolean ours = name.equals(layout.target());
    boolean hasTwin = twin(target).isPresent();
    boolean changed = ours || resolution(name) != Resolution.INSTALLED;
    StringBuilder text = new StringBuilder();
    List<String> words = values(command);
    for (int i = 2; i + 1 < words.size(); i += 2) {
      // Before policy CMP0022, each configuration lists the links. Those that we add would hide
      // them.
      String property =
          words.get(i).startsWith("IMPORTED_LINK_INTERFACE_LIBRARIES") && !withLinks.contains(name)
              ? LINKS
              : words.get(i);
      List<String> items = Expressions.split(words.get(i + 1));
      List<String> fitted =
          hasTwin && property.equals(DEFINITIONS)
              ? List.of()
              : usage.fit(property, items, target, ours || targets.linksMerged(target));
      changed |= !fitted.equals(items) || !property.equals(words.get(i));
      text.append(append(name, property, fitted));
    }
    if (changed) {
      edits.replace(command, text.toString().strip());
    }
  }

  private boolean keepsLocation(String name) {
    return resolution(name) == Resolution.INSTALLED && !name.equals(layout.target());
  }

  private Resolution resolution(String name) {
    // The package's own target cannot also be a program, or a library that it does not hold.
    if (name.equals(layout.target())
        && !target(name).isInterface()
        && !targets.isHeld(target(name))) {
      return Resolution.ABSENT;
    }
    return targets.resolution(target(name));
  }

  private Target target(String name) {
    return targets.named(requireNonNull(declared.get(name)).target());
  }

  /** The target that a command is about, if any. */
  private static String subject(ScriptCommand command) {
    return switch (command.name()) {
      case "add_library", "add_executable", "set_target_properties", "target_sources" ->
          command.word(0);
      case "set_property" -> command.word(1);
      case "list" ->
          command.word(1).matches(CHECKED + ".*")
              ? command.word(1).replaceFirst(CHECKED, "")
              : command.word(2);
      default -> "";
    };
  }

  private List<String> values(ScriptCommand command) {
    return command.values(
        name ->
            name.equals("_IMPORT_PREFIX") || name.equals(layout.prefixVariable())
                ? Layout.PREFIX
                : VARIABLE + name + VARIABLE);
  }

  private static String append(String name, String property, List<String> items) {
    String value =
        CMakeText.quote(String.join(";", items))
            .replace(Layout.PREFIX, "${_IMPORT_PREFIX}")
            .replaceAll(VARIABLE + "(.*?)" + VARIABLE, "\\${$1}");
    return items.isEmpty()
        ? ""
        : "\nset_property(TARGET " + name + " APPEND PROPERTY " + property + " " + value + ")";
  }
}
