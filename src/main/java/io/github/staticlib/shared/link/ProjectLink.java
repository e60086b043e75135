package io.github.staticlib.shared.link;

import static java.util.Objects.requireNonNull;

import io.github.staticlib.closure.ClosureRequest;
import io.github.staticlib.closure.NeededLibraries;
import io.github.staticlib.cmake.model.BuildTarget;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.dependency.Dependencies;
import io.github.staticlib.host.PathText;
import io.github.staticlib.linker.LinkLine;
import io.github.staticlib.linker.Linker;
import io.github.staticlib.linker.Linkers;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.request.LibraryRequest;
import io.github.staticlib.request.SharedOptions;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Log;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Takes the library that a SHARED or MODULE target of the project has linked. */
public final class ProjectLink {
  private ProjectLink() {}

  /** The chosen targets that link a library themselves. The project has been built. */
  public static List<BuildTarget> candidates(ConfiguredProject project) {
    List<BuildTarget> shared =
        project.report().chosen().stream()
            .flatMap(name -> project.model().target(name).stream())
            .filter(target -> target.type().matches("(SHARED|MODULE)_LIBRARY"))
            .toList();
    for (BuildTarget target : shared) {
      if (!Files.isRegularFile(file(target))) {
        throw new BuildFailure(
            "The target %s was built, but %s does not exist."
                .formatted(target.name(), file(target)),
            "If a POST_BUILD step moves the library, make it copy the library instead.");
      }
    }
    return shared;
  }

  /** The target's file under the name by which it is linked, without a version. */
  public static Path file(BuildTarget target) {
    return target.artifacts().get(0);
  }

  /** The target has been built. */
  public static LinkedLibrary take(
      BuildTarget target,
      ConfiguredProject project,
      Dependencies dependencies,
      LibraryRequest request,
      SharedOptions options,
      Path folder)
      throws IOException {
    Path file = file(target);
    Log log = request.build().log();
    Platform platform = project.platform();
    List<String> words = target.linkLine();
    LinkLine line = Linkers.of(platform).read(words);
    List<Path> named =
        line.items().stream()
            .flatMap(
                item ->
                    item instanceof LinkLine.FileItem each
                        ? PathText.resolve(project.tree(), each.path()).stream()
                        : Stream.<Path>empty())
            .map(Path::normalize)
            .filter(Files::isRegularFile)
            .toList();
    NeededLibraries needs =
        NeededLibraries.of(
            file,
            searchFolders(project, dependencies, line, named),
            project,
            new ClosureRequest(
                request.build().module().baseDirectory(),
                List.of(),
                request.excludes(),
                dependencies.packages()),
            log);
    LinkedLibrary linked =
        new LinkedLibrary(
            project,
            file,
            file.getFileName().toString(),
            needs.shipped(),
            inputs(target, project, named),
            words,
            true,
            folder);
    if (platform.isElf()) {
      UnresolvedCheck.check(linked, needs, Linker.allowsUnresolved(String.join(" ", words)), log);
    }
    warnOfIgnoredSettings(target, request, options, log);
    warnOfTargetsLeftOut(target, project, log);
    return linked;
  }

  private static void warnOfTargetsLeftOut(BuildTarget target, ConfiguredProject project, Log log) {
    List<String> apart =
        project.report().chosen().stream()
            .filter(
                name ->
                    !name.equals(target.name())
                        && !target.dependencies().contains(name)
                        && project.model().target(name).isPresent())
            .toList();
    if (!apart.isEmpty()) {
      log.warn(
          "The library in the jar is %1$s as the project links it, so it lacks these <targets>: %2$s. If they belong in it, link them to %1$s in CMake."
              .formatted(target.name(), Words.firstFew(apart)));
    }
  }

  private static void warnOfIgnoredSettings(
      BuildTarget target, LibraryRequest request, SharedOptions options, Log log) {
    String reason =
        " does not apply to the library in the jar, because the project links "
            + target.name()
            + " itself. ";
    if (options.linkWhole()) {
      log.warn(
          "<linkWhole>"
              + reason
              + "Its own objects are all kept. For a static library that it links, use $<LINK_LIBRARY:WHOLE_ARCHIVE,name> in CMake.");
    }

    if (!request.archives().isEmpty() || !request.bundle().linkLibraries().isEmpty()) {
      log.warn(
          (request.archives().isEmpty() ? "<linkLibraries>" : "<archives>")
              + reason
              + "Link it in CMake, or add it to CMAKE_C_STANDARD_LIBRARIES or CMAKE_CXX_STANDARD_LIBRARIES in <defines>.");
    }
  }

  /** Where libraries lie that no RPATH leads to, as is the rule on Windows. */
  private static List<Path> searchFolders(
      ConfiguredProject project, Dependencies dependencies, LinkLine line, List<Path> named) {
    List<Path> files = new ArrayList<>(named);
    for (Target target : project.report().targets()) {
      if (target.imported()) {
        files.addAll(target.paths("IMPORTED_LOCATION"));
      } else if (target.isShared()) {
        project.model().target(target.name()).ifPresent(built -> files.add(file(built)));
      }
    }
    Set<Path> folders = new LinkedHashSet<>();
    files.forEach(file -> folders.add(requireNonNull(file.getParent())));
    Stream.concat(line.directories().stream(), line.runDirectories().stream())
        .forEach(text -> PathText.resolve(project.tree(), text).ifPresent(folders::add));
    dependencies.prefixes().values().forEach(prefix -> folders.add(prefix.resolve("lib")));
    if (project.platform().isWindows()) {
      List.copyOf(folders).forEach(folder -> folders.add(folder.resolveSibling("bin")));
    }
    return List.copyOf(folders);
  }

  private static LinkInputs inputs(BuildTarget target, ConfiguredProject project, List<Path> named)
      throws IOException {
    Set<Path> files = new LinkedHashSet<>(target.objectSources());
    for (Target described : project.report().targets()) {
      if (described.isShared() && described.name().equals(target.name())) {
        files.addAll(project.objects(described));
      }
    }
    named.stream()
        .filter(file -> file.toString().matches("(?i).*\\.(a|lib|o|obj)"))
        .forEach(files::add);
    // Makefiles name these from the target's own folder.
    target.dependencies().stream()
        .flatMap(name -> project.model().target(name).stream())
        .filter(each -> each.type().equals("STATIC_LIBRARY"))
        .forEach(each -> files.addAll(each.artifacts()));
    return new LinkInputs(List.copyOf(files));
  }
}
