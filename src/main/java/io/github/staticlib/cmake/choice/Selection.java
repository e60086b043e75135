package io.github.staticlib.cmake.choice;

import io.github.staticlib.cmake.install.Installation;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Libraries;
import io.github.staticlib.cmake.model.Report;
import io.github.staticlib.cmake.model.Target;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What a package ships beside the chosen targets and those that they link.
 *
 * @param libraries the installed static and object libraries; none if {@code <targets>} is given
 * @param programs those that {@code <targets>} names
 */
public record Selection(List<Target> libraries, List<Target> programs) {
  public static Selection of(ConfiguredProject project) throws IOException {
    Report report = project.report();
    Installation installation = project.model().installation();
    Libraries libraries = project.libraries();
    List<String> asked = report.list("choice", "asked");
    Set<Target> programs = new LinkedHashSet<>();
    for (String entry : asked) {
      new TargetNames(report, project.model(), libraries)
          .match(entry).stream().filter(Target::isProgram).forEach(programs::add);
    }
    return new Selection(
        libraries.all().stream()
            .filter(each -> asked.isEmpty() && (each.isStatic() || each.isObjectLibrary()))
            .filter(
                each ->
                    installation.rulesOf(each.name()).stream()
                        .anyMatch(rule -> !(rule.optional() && each.isExcludedFromAll())))
            .toList(),
        List.copyOf(programs));
  }
}
