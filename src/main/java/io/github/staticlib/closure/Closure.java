package io.github.staticlib.closure;

import io.github.staticlib.cmake.install.DeclaredTargets;
import io.github.staticlib.cmake.model.BuildTarget;
import io.github.staticlib.cmake.model.Libraries;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.plan.ExternalDependencies;
import io.github.staticlib.plan.Usage;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All that a consumer of the chosen targets links and sees.
 *
 * @param inputs what is merged, in link order
 * @param omittedObjects objects to leave out even where an archive holds a copy
 * @param excluded files that {@code <excludes>} took out
 */
public record Closure(
    List<Input> inputs,
    List<Path> omittedObjects,
    List<Path> excluded,
    ExternalDependencies external,
    Usage usage,
    Scope scope,
    List<BuildTarget> compiled,
    @Nullable String msvcRuntime) {
  public boolean compilesCxx() {
    return compiled.stream()
        .anyMatch(
            target -> target.languages().contains("CXX") || target.languages().contains("OBJCXX"));
  }

  /**
   * How the targets relate to the package.
   *
   * @param foreign targets that are not in the package
   * @param optionFolders include directories that were given as compile options, with the option
   * @param projects the numbers of the {@code project()}s that consumers see
   * @param packed the targets whose files are merged, or ship as shared libraries
   * @param held the libraries that the merged one holds, or can stand for
   * @param withoutIncludes takes the include directories of the build out of compile options
   * @param installedFolders the include directories that exports declare
   */
  public record Scope(
      TargetGraph graph,
      PathOwners places,
      Set<Target> foreign,
      Map<Path, String> optionFolders,
      Set<Integer> projects,
      Libraries libraries,
      DeclaredTargets declarations,
      Set<Target> packed,
      Predicate<Target> held,
      UnaryOperator<List<String>> withoutIncludes,
      List<String> installedFolders) {}
}
