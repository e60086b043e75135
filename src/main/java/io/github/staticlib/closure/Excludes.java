package io.github.staticlib.closure;

import static io.github.staticlib.host.FileTrees.slashed;

import io.github.staticlib.cmake.model.Target;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.PathText;
import io.github.staticlib.linker.LibraryNames;
import io.github.staticlib.support.Glob;
import io.github.staticlib.support.PathPattern;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Matches {@code <excludes>} against targets and files. */
final class Excludes {
  private final List<String> patterns;
  private final Path base;
  private final Set<String> used = new HashSet<>();
  private final Set<Target> targets = new LinkedHashSet<>();

  Excludes(ClosureRequest request, TargetGraph graph, Map<String, String> aliases) {
    patterns = request.excludes();
    base = request.baseDirectory();
    for (Target target : graph.all()) {
      List<String> names = new ArrayList<>(List.of(target.name()));
      aliases.forEach(
          (alias, real) -> {
            if (real.equals(target.name())) {
              names.add(alias);
            }
          });
      if (matches(pattern -> names.stream().anyMatch(name -> Glob.matches(pattern, name)))) {
        targets.add(target);
      }
    }
    // Excluding an INTERFACE library also excludes its dependencies, unless another target links
    // them.
    List<Target> wrappers = targets.stream().filter(Target::isInterface).toList();
    Set<Target> wrapped = graph.reach(wrappers, target -> true);
    wrapped.removeAll(graph.reach(graph.chosen(), target -> !wrappers.contains(target)));
    targets.addAll(wrapped);
  }

  boolean isEmpty() {
    return patterns.isEmpty();
  }

  Set<Target> targets() {
    return targets;
  }

  /** A file matches by its path, its label, its name, or the name that {@code -l} would give it. */
  boolean covers(Path file, String label) {
    String name = file.getFileName().toString();
    return matches(
        pattern -> {
          String path = pattern.replace('\\', '/');
          return Glob.matches(path, label)
              || Glob.matches(path, name)
              || Glob.matches(path, slashed(file))
              || path.equals(LibraryNames.stem(file))
              || isAt(PathPattern.of(path), file);
        });
  }

  /** The pattern is relative to the module's folder. */
  private boolean isAt(PathPattern path, Path file) {
    Optional<Path> start = PathText.resolve(base, path.start()).map(FileTrees::real);
    Path real = FileTrees.real(file);
    return start.filter(real::startsWith).isPresent()
        && (!path.start().isEmpty() || path.pattern().isEmpty())
        && Glob.matches(path.pattern(), slashed(start.get().relativize(real)));
  }

  List<String> unused() {
    return patterns.stream().filter(pattern -> !used.contains(pattern)).toList();
  }

  private boolean matches(Predicate<String> test) {
    List<String> matching = patterns.stream().filter(test).toList();
    used.addAll(matching);
    return !matching.isEmpty();
  }
}
