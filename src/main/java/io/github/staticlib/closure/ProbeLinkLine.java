package io.github.staticlib.closure;

import io.github.staticlib.cmake.model.BuildTarget;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.plan.ExternalDependencies;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads the link line of the chosen targets from the probe executables that the plugin injects. */
final class ProbeLinkLine {

  private ProbeLinkLine() {}

  /** Whether the compiled code does not link without this flag. */
  static boolean isRuntime(String flag, List<BuildTarget> compiled) {
    return ExternalDependencies.RUNTIME_FLAG.matcher(flag).matches()
        && (flag.equals("-pthread")
            || compiled.stream().anyMatch(target -> target.compileFlags().contains(flag)));
  }

  /** The words that the targets add to what any executable of the project is linked with. */
  static List<String> ofTargets(ConfiguredProject project, TargetGraph graph) {
    BuildTarget baseline = project.baselineProbe();
    List<String> flags = new ArrayList<>(project.linkProbe().linkFlags());
    flags.removeIf(word -> word.startsWith(ConfiguredProject.MARK));
    baseline.linkFlags().forEach(flags::remove);
    Stream<String> compileFlags =
        graph.linked().stream()
            .flatMap(target -> project.model().target(target.name()).stream())
            .filter(
                target ->
                    !target.type().equals("SHARED_LIBRARY")
                        || project.report().chosen().contains(target.name()))
            .flatMap(target -> target.compileFlags().stream());
    // OpenMP's imported target names its runtime itself, which a consumer's compiler may not know
    // as a flag.
    boolean namesOpenMp =
        project.linkProbe().linkWords().stream()
            .anyMatch(word -> word.matches(".*(lib|-l)[gi]?omp.*"));
    Stream.concat(baseline.linkFlags().stream(), compileFlags)
        .filter(
            word ->
                ExternalDependencies.RUNTIME_FLAG.matcher(word).matches()
                    && !(namesOpenMp && word.startsWith("-fopenmp")))
        .filter(word -> !project.platform().isMsvc())
        .distinct()
        .forEach(flags::add);

    List<String> libraries = new ArrayList<>(project.linkProbe().linkWords());
    for (String word : baseline.linkWords()) {
      // The standard libraries end the line.
      int last = libraries.lastIndexOf(word);
      if (last >= 0) {
        libraries.remove(last);
      }
    }
    flags.addAll(libraries);
    return flags;
  }
}
