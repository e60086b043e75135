package io.github.staticlib.cmake;

import static java.util.stream.Collectors.toSet;

import io.github.staticlib.cmake.choice.Selection;
import io.github.staticlib.cmake.model.BuildTarget;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.PlatformProbe;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.PathText;
import io.github.staticlib.host.ToolFailure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Builds what the package or the jar needs, and nothing else. */
public final class Builder {
  // Windows allows 8,191 characters in a command that passes through cmd.exe.
  private static final int MOST_CHARACTERS = 6000;

  private Builder() {}

  /** {@code forPackage} adds what only a package ships. */
  public static void build(ConfiguredProject project, boolean forPackage) throws IOException {
    List<String> needed = targets(project);
    if (!forPackage) {
      build(project, needed);
      return;
    }
    Selection selection = Selection.of(project);
    selection.programs().forEach(program -> needed.add(program.name()));
    build(project, needed);
    Set<String> built = project.dependencies().stream().map(BuildTarget::name).collect(toSet());
    List<BuildTarget> others =
        selection.libraries().stream()
            .filter(library -> !built.contains(library.name()))
            .flatMap(library -> project.model().target(library.name()).stream())
            .toList();
    if (!tryToBuild(project, others)) {
      for (BuildTarget library : others) {
        // An archive from an earlier build must not ship in its place.
        if (others.size() == 1 || !tryToBuild(project, List.of(library))) {
          for (Path file : library.artifacts()) {
            FileTrees.delete(file);
          }
        }
      }
    }
    FileGenerators.build(project);
  }

  /** For targets that the merged library does not need, and whose absence is reported later. */
  static boolean tryToBuild(ConfiguredProject project, List<BuildTarget> targets)
      throws IOException {
    try {
      build(project, targets.stream().map(BuildTarget::name).toList());
      return true;
    } catch (ToolFailure failure) {
      return false;
    }
  }

  static void build(ConfiguredProject project, List<String> targets) throws IOException {
    List<String> batch = new ArrayList<>();
    int length = 0;
    for (String target : targets) {
      if (length > MOST_CHARACTERS) {
        buildBatch(project, batch);
        batch.clear();
        length = 0;
      }
      batch.add(target);
      length += target.length() + 3;
    }
    if (!batch.isEmpty()) {
      buildBatch(project, batch);
    }
  }

  private static void buildBatch(ConfiguredProject project, List<String> targets)
      throws IOException {
    CMake cmake = project.cmake();
    cmake.build(
        "The native build of " + project.sourceDirectory() + " failed",
        project.tree(),
        project.buildType(),
        targets,
        cmake.log()::info);
  }

  private static List<String> targets(ConfiguredProject project) throws IOException {
    List<String> targets = new ArrayList<>(project.linkProbe().dependencies());
    // Make checks each named target's whole tree anew, so name none that another one builds.
    targets.removeAll(
        project.dependencies().stream()
            .filter(target -> target.type().equals("STATIC_LIBRARY") || !isNinja(project))
            .flatMap(target -> target.dependencies().stream())
            .collect(toSet()));
    if (!project.interfaceObjects().isEmpty()) {
      targets.add(project.sourcesProbe().name());
    }
    targets.addAll(generatedLibraries(project));
    targets.add(PlatformProbe.TARGET);
    return targets;
  }

  /** Ninja runs the custom command that makes a linked file, even if no target asks for it. */
  private static List<String> generatedLibraries(ConfiguredProject project) throws IOException {
    Set<Path> files = new HashSet<>();
    project.linkProbe().linkWords().stream()
        .filter(word -> word.matches("[^-].*\\.(a|lib|o|obj|so)"))
        .forEach(
            word ->
                PathText.resolve(project.tree(), word).map(Path::normalize).ifPresent(files::add));
    project.dependencies().forEach(target -> target.artifacts().forEach(files::remove));
    List<String> outputs = new ArrayList<>();
    if (isNinja(project) && !files.isEmpty()) {
      String suffix = ": CUSTOM_COMMAND";
      project
          .cmake()
          .runTool(
              "Ninja could not list its targets",
              project.tree(),
              List.of(project.toolchain().variable("MAKE_PROGRAM"), "-t", "targets", "all"),
              line -> {
                String output = line.substring(0, Math.max(0, line.length() - suffix.length()));
                if (line.endsWith(suffix)
                    && PathText.resolve(project.tree(), output)
                        .map(Path::normalize)
                        .filter(files::remove)
                        .isPresent()) {
                  outputs.add(output);
                }
              });
    }
    return outputs;
  }

  private static boolean isNinja(ConfiguredProject project) {
    return project.toolchain().variable("GENERATOR").startsWith("Ninja");
  }
}
