package io.github.staticlib.cmake;

import static java.util.Objects.requireNonNull;

import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.host.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Builds the rest of the project and runs its tests. */
public final class CTest {
  private CTest() {}

  public static void buildAll(ConfiguredProject project) throws IOException {
    CMake cmake = project.cmake();
    cmake.build(
        "Building the tests of " + project.sourceDirectory() + " failed",
        project.tree(),
        project.buildType(),
        List.of(),
        cmake.log()::info);
  }

  /** Returns the message for a failed run, and nothing if all tests pass. */
  public static Optional<String> run(
      ConfiguredProject project, List<String> moreArguments, Path junitReport) throws IOException {
    CMake cmake = project.cmake();
    Files.createDirectories(requireNonNull(junitReport.getParent()));
    FileTrees.delete(junitReport);
    List<String> command =
        new ArrayList<>(
            List.of(
                project.toolchain().variable("CTEST_COMMAND"),
                "-C",
                project.buildType(),
                "--output-on-failure",
                "--output-junit",
                junitReport.toString()));
    command.addAll(moreArguments);
    List<String> failed = new ArrayList<>();
    int exitCode =
        cmake.exitCode(
            project.tree(),
            command,
            line -> {
              cmake.log().info(line);
              if (line.startsWith("The following tests FAILED")) {
                failed.clear();
              } else if (line.matches("\\s+\\d+ - .* \\(.+\\).*")) {
                failed.add("  " + line.strip());
              }
            });
    if (exitCode == 0) {
      return Optional.empty();
    }
    failed.add(
        0,
        failed.isEmpty() ? "CTest ended with exit code " + exitCode + "." : "CTest tests failed:");
    failed.add("Their output is above and in " + junitReport + ". Fix them, or pass -DskipTests.");
    return Optional.of(String.join("\n", failed));
  }
}
