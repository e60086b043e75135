package io.github.staticlib.cmake.choice;

import io.github.staticlib.cmake.model.Codemodel;
import io.github.staticlib.cmake.model.Libraries;
import io.github.staticlib.cmake.model.Report;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.support.Glob;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the targets that the entries of {@code <targets>} stand for. */
final class TargetNames {
  private final Report report;
  private final Codemodel model;
  private final Libraries libraries;

  TargetNames(Report report, Codemodel model, Libraries libraries) {
    this.report = report;
    this.model = model;
    this.libraries = libraries;
  }

  static boolean isPattern(String entry) {
    return entry.contains("*") || entry.contains("?");
  }

  /** By its own name, an alias or its name in an export. A pattern takes only what can ship. */
  List<Target> match(String entry) throws IOException {
    Set<String> names = new HashSet<>();
    for (Map.Entry<String, String> alias : report.section("alias").entrySet()) {
      if (Glob.matches(entry, alias.getKey())) {
        names.add(alias.getValue());
      }
    }
    List<Target> all = report.targets();
    all.stream().map(Target::name).filter(name -> Glob.matches(entry, name)).forEach(names::add);
    if (names.isEmpty() || isPattern(entry)) {
      libraries.declared().all().stream()
          .filter(declared -> Glob.matches(entry, declared.exported().name()))
          .forEach(declared -> names.add(declared.target()));
    }
    Set<String> installed = model.installation().targets();
    return all.stream()
        .filter(target -> names.remove(target.name()))
        .filter(
            target ->
                !isPattern(entry)
                    || (target.isProgram() && installed.contains(target.name()))
                    || (libraries.named(target.name()).isPresent()
                        && !target.type().equals("MODULE_LIBRARY")))
        .map(target -> isPattern(entry) ? libraries.staticTwin(target).orElse(target) : target)
        .toList();
  }
}
