package io.github.staticlib.pipeline;

import io.github.staticlib.cmake.CTest;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.incremental.StateFile;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.support.BuildFailure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Builds the rest of the project and runs CTest. */
public final class TestStep {
  private TestStep() {}

  static void run(
      BuildRequest request, List<String> arguments, Path reports, boolean ignoreFailures)
      throws IOException {
    Configured configured = BuildStep.built(request);
    ConfiguredProject project = configured.project();
    if (request.listedPlatform() != null
        && project.toolchain().launcher(project.platform(), request.host()).isEmpty()) {
      String platform = project.platform().classifier();
      request
          .log()
          .warn(
              "The tests for " + platform + " are skipped: this machine cannot run its programs.");
      return;
    }
    Set<Path> before = new HashSet<>(generatedFiles(project));
    Set<Path> outputs = new HashSet<>(outputs(project));
    Optional<String> failure;
    try {
      configured.tree().build(() -> CTest.buildAll(project));
      String name = request.module().execution().replaceAll("[^\\w.-]", "_");
      failure = CTest.run(project, arguments, reports.resolve("TEST-ctest-" + name + ".xml"));
    } finally {
      generatedFiles(project).stream().filter(file -> !before.contains(file)).forEach(outputs::add);
      StateFile.write(record(project), outputs.stream().map(Path::toString).sorted().toList());
    }
    if (failure.isPresent() && !ignoreFailures) {
      throw new BuildFailure(failure.get());
    }
    failure.ifPresent(request.log()::warn);
  }

  /**
   * The files that only the tests make. A build that skips them has none, so they are no headers of
   * the package.
   */
  static List<Path> outputs(ConfiguredProject project) throws IOException {
    return StateFile.read(record(project), String[].class).stream()
        .flatMap(Arrays::stream)
        .map(Path::of)
        .toList();
  }

  private static List<Path> generatedFiles(ConfiguredProject project) throws IOException {
    return FileTrees.files(
        project.tree(), path -> path.getFileName().toString().matches("\\..*|CMakeFiles"));
  }

  private static Path record(ConfiguredProject project) {
    return project.tree().resolve(".test-outputs.json");
  }
}
