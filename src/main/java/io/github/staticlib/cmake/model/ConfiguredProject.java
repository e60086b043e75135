package io.github.staticlib.cmake.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import io.github.staticlib.cmake.CMake;
import io.github.staticlib.cmake.Injection;
import io.github.staticlib.host.PathText;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.CMakeText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A build tree that CMake has configured, and all that it said about it. */
public record ConfiguredProject(
    CMake cmake,
    Path sourceDirectory,
    Path tree,
    Codemodel model,
    Report report,
    Libraries libraries,
    Toolchain toolchain,
    PlatformProbe platformProbe,
    Injection injection) {

  /** Precedes a target's id where the injected script has marked it. */
  public static final String MARK = "STATICLIB_MARK_";

  /** The property by which the injected expressions tell the probe from other targets. */
  public static final String PROBE = "_staticlib_probe";

  /** Known once the project is built. */
  public Platform platform() {
    return platformProbe.platform();
  }

  /** The executable, never built, that links the chosen targets. */
  public BuildTarget linkProbe() {
    return model.target("staticlib_link").orElseThrow();
  }

  /** The executable, never built, that links nothing. */
  public BuildTarget baselineProbe() {
    return model.target("staticlib_baseline").orElseThrow();
  }

  /** The object library that compiles the {@code INTERFACE} sources of the chosen targets. */
  public BuildTarget sourcesProbe() {
    return model.target("staticlib_sources").orElseThrow();
  }

  /** The configuration that is built. A project may force it, even to nothing. */
  public String buildType() {
    return model.configuration().isEmpty() ? "Release" : model.configuration();
  }

  /**
   * A usage requirement such as {@code COMPILE_DEFINITIONS}, for each of C and C++ that is enabled.
   */
  public Map<String, List<String>> usage(String property) throws IOException {
    Map<String, List<String>> byLanguage = new TreeMap<>();
    for (String language : List.of("C", "CXX")) {
      if (toolchain.languages().contains(language)) {
        byLanguage.put(
            language, generated(property + "-" + model.configuration() + "-" + language));
      }
    }
    return byLanguage;
  }

  /** The objects of an object library, imported or not, or of a packaged shared library. */
  public List<Path> objects(Target library) throws IOException {
    if (library.imported() || library.isShared()) {
      return generated("objects-" + library.id() + "-" + model.configuration()).stream()
          .flatMap(path -> PathText.resolve(library.sourceDirectory(), path).stream())
          .map(Path::normalize)
          .toList();
    }
    return model.target(library.name()).stream()
        .flatMap(built -> Stream.concat(ownObjects(built).stream(), built.objectSources().stream()))
        .toList();
  }

  /** The objects of {@code INTERFACE} sources that no linked target compiles itself. */
  public List<Path> interfaceObjects() {
    BuildTarget probe = sourcesProbe();
    List<Path> objects = new ArrayList<>();
    Set<Path> compiled =
        dependencies().stream()
            .filter(
                target ->
                    target.type().matches("(STATIC|OBJECT)_LIBRARY")
                        || report.chosen().contains(target.name()))
            .flatMap(target -> target.compiledSources().stream())
            .collect(toSet());
    for (int i = 0; i < probe.compiledSources().size(); i++) {
      if (!compiled.contains(probe.compiledSources().get(i))) {
        objects.add(ownObjects(probe).get(i));
      }
    }
    return objects;
  }

  /**
   * The targets that a consumer of the chosen ones would have built first. Of static libraries that
   * link each other in a cycle, the File API may list only one, so their own dependencies are
   * followed.
   */
  public List<BuildTarget> dependencies() {
    Map<String, BuildTarget> found = new LinkedHashMap<>();
    for (Deque<String> names = new ArrayDeque<>(linkProbe().dependencies()); !names.isEmpty(); ) {
      model
          .target(names.removeFirst())
          .filter(
              target ->
                  found.putIfAbsent(target.name(), target) == null
                      && target.type().equals("STATIC_LIBRARY"))
          .ifPresent(library -> names.addAll(library.dependencies()));
    }
    return List.copyOf(found.values());
  }

  /** Xcode, for one, may not know where an object library's objects will lie. */
  private List<Path> ownObjects(BuildTarget library) {
    boolean unknown = library.artifacts().stream().anyMatch(path -> path.toString().contains("$("));
    if (unknown || (library.artifacts().isEmpty() && !library.compiledSources().isEmpty())) {
      throw new BuildFailure(
          "The generator %s does not report the paths of the object files of %s."
              .formatted(toolchain.variable("GENERATOR"), library.name()),
          "Set <generator>Ninja</generator>.");
    }
    return library.artifacts();
  }

  private List<String> generated(String name) throws IOException {
    String list = new String(Files.readAllBytes(Report.folder(tree).resolve(name)), UTF_8);
    return CMakeText.split(list).stream().distinct().toList();
  }
}
