package io.github.staticlib.cmake.install;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** What the project's {@code install(EXPORT)} rules tell consumers of each library. */
public final class DeclaredTargets {
  /** One library in one export. */
  public record Declared(String target, ExportedTarget exported, Installation.Export export) {}

  private final List<Declared> all = new ArrayList<>();
  private final Map<String, Declared> byTarget = new HashMap<>();
  private final Map<String, List<Declared>> byExportedName = new HashMap<>();

  /** {@code exportNames} has, for each library, its name in an export without the namespace. */
  public DeclaredTargets(Installation installation, Map<String, String> exportNames)
      throws IOException {
    for (Installation.Export export : installation.exports()) {
      if (export.isPackageSpecification()) {
        continue;
      }
      List<ExportedTarget> exported = ExportedTarget.read(export.file(), installation.prefix());
      for (String target : export.targets()) {
        String name = exportNames.get(target);
        exported.stream()
            .filter(each -> name != null && each.name().endsWith(name))
            .min(Comparator.comparing(each -> each.name().length()))
            .ifPresent(each -> all.add(new Declared(target, each, export)));
      }
    }
    for (Declared declared : all) {
      byTarget.putIfAbsent(declared.target(), declared);
      byExportedName
          .computeIfAbsent(declared.exported().name(), name -> new ArrayList<>())
          .add(declared);
    }
  }

  public List<Declared> all() {
    return all;
  }

  public boolean has(String exportedName) {
    return byExportedName.containsKey(exportedName);
  }

  public Optional<Declared> of(String target) {
    return Optional.ofNullable(byTarget.get(target));
  }

  /**
   * These and all that they link, in CMake's order.
   *
   * @param privately whether links count that pass no headers and definitions on
   * @param inUse decides for a target that is linked under a condition
   */
  public List<Declared> reach(List<Declared> start, boolean privately, Predicate<String> inUse) {
    Set<Declared> reached = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Declared> order = new ArrayList<>();
    for (Deque<Declared> stack = new ArrayDeque<>(start); !stack.isEmpty(); ) {
      Declared next = stack.pop();
      if (reached.add(next)) {
        order.add(next);
        List<Declared> links = links(next, privately, inUse);
        Collections.reverse(links);
        links.forEach(stack::push);
      }
    }
    return order;
  }

  private List<Declared> links(Declared from, boolean privately, Predicate<String> inUse) {
    List<Declared> links = new ArrayList<>();
    for (String element : from.exported().usage("LINK_LIBRARIES")) {
      for (String name :
          privately || !element.contains("$<LINK_ONLY:")
              ? Expressions.outcomes(element)
              : List.<String>of()) {
        // A static and a shared export may use the same names.
        byExportedName.getOrDefault(name, List.of()).stream()
            .min(
                Comparator.comparing((Declared each) -> !each.export().equals(from.export()))
                    .thenComparing(each -> !inUse.test(each.target())))
            .filter(each -> Expressions.isPlain(element) || inUse.test(each.target()))
            .ifPresent(links::add);
      }
    }
    return links;
  }
}
