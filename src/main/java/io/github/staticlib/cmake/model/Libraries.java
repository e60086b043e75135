package io.github.staticlib.cmake.model;

import static java.util.stream.Collectors.toSet;

import io.github.staticlib.cmake.install.DeclaredTargets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The libraries that a project builds, and how they are related. */
public final class Libraries {
  /** What a shared library may have beside the code of its static twin. */
  private static final Pattern FILLER =
      Pattern.compile("(?i).*(dummy|empty|dllmain|cmake_pch).*|null\\..*|.*\\.rc");

  private final Report report;
  private final Codemodel model;
  private final Map<String, Target> byName = new LinkedHashMap<>();
  private final Map<Target, Set<Path>> code = new HashMap<>();
  private @Nullable DeclaredTargets declared;

  public Libraries(Report report, Codemodel model) {
    this.report = report;
    this.model = model;
    report.targets().stream()
        .filter(target -> !target.imported() && target.type().endsWith("_LIBRARY"))
        .forEach(target -> byName.put(target.name(), target));
  }

  public List<Target> all() {
    return List.copyOf(byName.values());
  }

  /** The targets as the project's own export files declare them. */
  public DeclaredTargets declared() throws IOException {
    if (declared == null) {
      declared = new DeclaredTargets(model.installation(), exportNames());
    }
    return declared;
  }

  /** What each library and program is called in an export, without the namespace. */
  private Map<String, String> exportNames() {
    return report.targets().stream()
        .filter(each -> !each.imported())
        .collect(
            Collectors.toMap(
                Target::name,
                each ->
                    each.property("EXPORT_NAME").isEmpty()
                        ? each.name()
                        : each.property("EXPORT_NAME"),
                (first, second) -> first));
  }

  public Optional<Target> named(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** Those that it links or takes objects from, under any condition. */
  public List<Target> parts(Target library) {
    return library.mentions().stream()
        .flatMap(name -> named(name).stream())
        .filter(part -> !part.equals(library))
        .toList();
  }

  /** The library and its transitive dependencies. */
  public Set<Target> reach(Target library) {
    Set<Target> reached = new LinkedHashSet<>();
    for (Deque<Target> queue = new ArrayDeque<>(List.of(library)); !queue.isEmpty(); ) {
      Target next = queue.removeFirst();
      if (reached.add(next)) {
        queue.addAll(parts(next));
      }
    }
    return reached;
  }

  /** The sources that are compiled for it and its parts. */
  public Set<Path> code(Target library) {
    return code.computeIfAbsent(
        library,
        key ->
            reach(library).stream()
                .flatMap(part -> model.target(part.name()).stream())
                .flatMap(built -> built.compiledSources().stream())
                .filter(source -> !FILLER.matcher(source.getFileName().toString()).matches())
                .collect(toSet()));
  }

  /** The static library that the project builds from the code of a shared one. */
  public Optional<Target> staticTwin(Target shared) {
    if (!shared.isShared() || code(shared).isEmpty()) {
      return Optional.empty();
    }
    List<Target> statics = all().stream().filter(Target::isStatic).toList();
    Optional<Target> alike =
        statics.stream()
            .filter(
                each ->
                    !Collections.disjoint(plainNames(each), plainNames(shared))
                        && code(each).containsAll(code(shared)))
            .findFirst();
    return alike.or(
        () -> statics.stream().filter(each -> code(each).equals(code(shared))).findFirst());
  }

  /** Whether it, its file or its export is called so, but for affixes such as lib and static. */
  public static boolean isCalled(Target library, String name) {
    return plainNames(library).contains(plain(name));
  }

  private static Set<String> plainNames(Target library) {
    return Stream.of("NAME", "OUTPUT_NAME", "EXPORT_NAME")
        .map(library::property)
        .map(Libraries::plain)
        .filter(name -> !name.isEmpty())
        .collect(toSet());
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceAll("^lib|[-_.]?(static|shared)(lib)?$|[-_](a|s|lib)$|[-_.]", "");
  }
}
