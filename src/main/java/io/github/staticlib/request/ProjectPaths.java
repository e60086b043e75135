package io.github.staticlib.request;

import static io.github.staticlib.host.FileTrees.slashed;

import io.github.staticlib.host.Executables;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.Host;
import io.github.staticlib.support.BuildFailure;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds and checks the files that parameters name, relative to the module's folder. */
public record ProjectPaths(Path base) {
  private static final List<String> SOURCE_DIRECTORIES =
      List.of("src/main/cmake", "src/main/native", "src/main/cpp", "src/main/c", ".");

  public Path path(String text) {
    return base.resolve(text.replace('\\', '/')).normalize();
  }

  public BuildFailure noProject() {
    return new BuildFailure(
        "There is no CMakeLists.txt in %s of %s."
            .formatted(String.join(", ", SOURCE_DIRECTORIES), base),
        "Put the CMake project in one of these, or name its directory in <sourceDirectory>.");
  }

  /** Empty if none is named and none of the usual folders has a project. */
  public Optional<Path> sourceDirectory(@Nullable String named) {
    if (named == null) {
      return SOURCE_DIRECTORIES.stream()
          .map(this::path)
          .filter(ProjectPaths::isProject)
          .findFirst();
    }
    Path folder = namedFolder(named);
    if (!isProject(folder)) {
      throw new BuildFailure(
          "<sourceDirectory> names %s, which %s."
              .formatted(
                  folder, Files.isDirectory(folder) ? "has no CMakeLists.txt" : "does not exist"),
          "Name the directory of the project's top-level CMakeLists.txt. If that is a Git submodule, run git submodule update --init.");
    }
    return Optional.of(folder);
  }

  /**
   * Whether this module of {@code pom} packaging only declares the plugin for others. A module that
   * has lost its own project must not pass for one, as it would stay green and build nothing.
   */
  public boolean onlyServesOthers(@Nullable String named, List<Path> children) throws IOException {
    if (named != null) {
      return !isProject(namedFolder(named))
          && children.stream()
              .anyMatch(child -> isProject(new ProjectPaths(child).namedFolder(named)));
    }
    // A parent that is released on its own knows nothing of its children.
    return sourceDirectory(null).isEmpty() && (!children.isEmpty() || hasNoSources());
  }

  private boolean hasNoSources() throws IOException {
    return !Files.exists(path(".gitmodules"))
        && !Files.exists(path("src/main"))
        && FileTrees.files(base, each -> !each.equals(base) && isNoPartOfModule(each)).stream()
            .noneMatch(file -> file.endsWith("CMakeLists.txt"));
  }

  private static boolean isNoPartOfModule(Path path) {
    return path.getFileName().toString().matches("\\..*|target")
        || Files.exists(path.resolve("pom.xml"));
  }

  private Path namedFolder(String named) {
    return path(named.replaceFirst("CMakeLists\\.txt$", "."));
  }

  public @Nullable Path toolchainFile(@Nullable String named) {
    if (named != null && !Files.isRegularFile(path(named))) {
      throw new BuildFailure(
          "<toolchainFile> names " + path(named) + ", which does not exist.",
          "Correct the path. It is relative to the module's directory.");
    }
    return named == null ? null : path(named);
  }

  public List<String> launcher(@Nullable String named, Map<String, String> environment, Host host) {
    if (named == null) {
      return List.of();
    }
    List<String> words =
        new ArrayList<>(
            List.of(
                named.split(
                    named.contains(";") || Files.exists(path(named)) ? "\\s*;\\s*" : "\\s+", -1)));
    String program = program(words.get(0));
    if (!new File(program).isFile() && Executables.find(program, environment, host).isEmpty()) {
      throw new BuildFailure(
          "<compilerLauncher> names " + program + ", but there is no such program.",
          "Install it, or give its path.");
    }
    words.set(0, program);
    return words;
  }

  /** A bare name is for the PATH. */
  public String program(String name) {
    return name.matches(".*[/\\\\].*") ? slashed(path(name)) : name;
  }

  private static boolean isProject(Path folder) {
    return Files.isRegularFile(folder.resolve("CMakeLists.txt"));
  }
}
