package io.github.staticlib.closure;

import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.PathText;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Log;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The transitive dependencies of a shared library that the project has linked itself.
 *
 * @param shipped each after those that it needs
 * @param provided the files of those that the system, the JDK or the user supplies
 * @param notFound as they are named
 */
public record NeededLibraries(List<Library> shipped, List<Path> provided, List<String> notFound) {
  /** A library that ships, under the name by which it is loaded. */
  public record Library(String name, Path file, boolean builtHere) {}

  /**
   * {@code folders} are searched after each library's own RPATH entries, and before the system's.
   */
  public static NeededLibraries of(
      Path library, List<Path> folders, ConfiguredProject project, ClosureRequest request, Log log)
      throws IOException {
    Search search = new Search(folders, project, request, log);
    search.follow(library, true);
    return new NeededLibraries(
        List.copyOf(search.shipped), List.copyOf(search.provided), List.copyOf(search.notFound));
  }

  private static final class Search {
    private static final Pattern OF_THE_JDK =
        Pattern.compile("(?i)(lib)?(java|jli|jsig|awt)\\.(so|dylib|dll)");

    /** Zig links against these without having them as files. */
    private static final Pattern C_LIBRARY =
        Pattern.compile("ld-.*|ld64\\..*|lib(c|m|dl|rt|util|resolv|pthread)\\.(so|musl).*");

    final List<Library> shipped = new ArrayList<>();
    final List<Path> provided = new ArrayList<>();
    final List<String> notFound = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();
    private final List<Path> folders;
    private final ConfiguredProject project;
    private final Platform platform;
    private final PathOwners places;
    private final Excludes excludes;
    private final Log log;

    Search(List<Path> folders, ConfiguredProject project, ClosureRequest request, Log log)
        throws IOException {
      this.folders = folders;
      this.project = project;
      this.log = log;
      platform = project.platform();
      places = new PathOwners(project, request);
      excludes = new Excludes(request, new TargetGraph(project), project.report().section("alias"));
    }

    void follow(Path file, boolean ships) throws IOException {
      for (NeededLibrary needed : NeededLibrary.of(file, platform)) {
        String name = needed.name();
        if (!seen.add(platform.isWindows() ? name.toLowerCase(Locale.ROOT) : name)
            || OF_THE_JDK.matcher(name).matches()) {
          continue;
        }
        Path found = find(needed).orElse(null);
        if (found == null) {
          notFound.add(name);
          if (ships && !C_LIBRARY.matcher(name).matches()) {
            log.warn(needed.notFoundWarning(places));
          }
        } else if (ships && isToShip(found)) {
          requireRelocatable(needed);
          follow(found, true);
          shipped.add(new Library(name, found, isBuilt(found)));
        } else {
          provided.add(found);
          if (platform.isElf()) {
            follow(found, false);
          }
        }
      }
    }

    private void requireRelocatable(NeededLibrary needed) {
      if (!needed.isRelocatable()) {
        throw new BuildFailure(
            "%s loads %s by that path, so a copy in the jar would not be used."
                .formatted(places.label(needed.neededBy()), needed.entry()),
            (platform.isApple()
                    ? "Give that library the install name @rpath/" + needed.name()
                    : "Give that library a soname, or set IMPORTED_NO_SONAME on its target")
                + ". If users have it at that path, name it in <excludes>.");
      }
    }

    private boolean isToShip(Path file) {
      Path real = FileTrees.real(file);
      return !places.isSystemFile(file)
          && !places.isRuntime(file)
          && !excludes.covers(file, places.label(file))
          && excludes.targets().stream().flatMap(this::files).noneMatch(real::equals);
    }

    private boolean isBuilt(Path file) {
      return project.report().targets().stream()
          .filter(target -> !target.imported())
          .flatMap(this::files)
          .anyMatch(FileTrees.real(file)::equals);
    }

    private Stream<Path> files(Target target) {
      return (target.imported()
              ? target.paths("IMPORTED_LOCATION").stream()
              : target.type().equals("SHARED_LIBRARY")
                  ? project.model().target(target.name()).stream()
                      .flatMap(built -> built.artifacts().stream())
                  : Stream.<Path>empty())
          .map(FileTrees::real);
    }

    private Optional<Path> find(NeededLibrary needed) throws IOException {
      List<Path> searched = new ArrayList<>();
      PathText.parse(needed.entry())
          .filter(Path::isAbsolute)
          .map(Path::getParent)
          .ifPresent(searched::add);
      searched.addAll(needed.rpath());
      searched.addAll(folders);
      searched.add(NeededLibrary.folderOf(needed.neededBy()));
      searched.addAll(places.systemLibraries());
      return needed.findIn(searched);
    }
  }
}
