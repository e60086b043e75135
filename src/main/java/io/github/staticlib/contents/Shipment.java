package io.github.staticlib.contents;

import io.github.staticlib.archive.merge.MergedLibrary;
import io.github.staticlib.closure.Closure;
import io.github.staticlib.cmake.model.Target;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What an artifact is made of, before anything is known of its origins.
 *
 * @param libraries archives, objects and shared libraries that are merged, linked in or shipped
 * @param targets the project's targets that ship as it built them, with all that they link
 * @param headers the sources of the headers that ship
 * @param leftOut libraries and objects that the code uses, but that are the consumer's to link
 * @param digests the SHA-256 of those libraries for which it is known already
 * @param cxxRuntime whether the plugin has linked the C++ runtime in
 */
public record Shipment(
    List<Path> libraries,
    List<String> targets,
    List<Path> headers,
    List<Path> leftOut,
    Map<Path, String> digests,
    boolean cxxRuntime) {
  public static final Shipment NONE =
      new Shipment(List.of(), List.of(), List.of(), List.of(), Map.of(), false);

  /** A merged library. */
  public static Shipment of(Closure closure, MergedLibrary library) {
    List<Path> libraries = new ArrayList<>();
    Map<Path, String> digests = new TreeMap<>();
    for (int i = 0; i < closure.inputs().size(); i++) {
      libraries.add(closure.inputs().get(i).file());
      digests.put(closure.inputs().get(i).file(), library.inputs().get(i).sha256());
    }
    List<Path> leftOut = new ArrayList<>(closure.excluded());
    leftOut.addAll(closure.omittedObjects());
    closure.scope().foreign().stream()
        .filter(Target::imported)
        .flatMap(target -> target.paths("IMPORTED_").stream())
        .sorted()
        .forEach(leftOut::add);
    return new Shipment(libraries, List.of(), List.of(), leftOut, digests, false);
  }

  /**
   * A shared library that is linked from a package takes in what the package leaves to its
   * consumer, where that is an archive of a found package.
   */
  public static Shipment linkedFrom(Closure closure, MergedLibrary library) {
    Set<Path> found = new HashSet<>();
    closure.scope().foreign().stream()
        .filter(target -> !target.packageName().isEmpty())
        .forEach(target -> found.addAll(target.paths("IMPORTED_LOCATION")));
    return of(closure, library)
        .withLibraries(
            closure.excluded().stream()
                .filter(found::contains)
                .filter(file -> file.toString().matches("(?i).*\\.(a|lib)"))
                .toList());
  }

  public Shipment withLibraries(Collection<Path> more) {
    return new Shipment(both(libraries, more), targets, headers, leftOut, digests, cxxRuntime);
  }

  public Shipment withTargets(Collection<String> more) {
    return new Shipment(libraries, both(targets, more), headers, leftOut, digests, cxxRuntime);
  }

  public Shipment withHeaders(Collection<Path> more) {
    return new Shipment(libraries, targets, both(headers, more), leftOut, digests, cxxRuntime);
  }

  public Shipment withCxxRuntime(boolean linkedIn) {
    return new Shipment(libraries, targets, headers, leftOut, digests, linkedIn);
  }

  private static <T> List<T> both(Collection<T> first, Collection<T> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
