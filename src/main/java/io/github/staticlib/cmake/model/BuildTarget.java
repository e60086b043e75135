package io.github.staticlib.cmake.model;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A target that the build system builds, for one configuration.
 *
 * @param artifacts the library file, or an object library's objects
 * @param sources compiled or not; {@code x.rule} stands for the command that makes {@code x}
 * @param compiledSources in the order of an object library's objects
 * @param objectSources ready objects among its sources, such as {@code $<TARGET_OBJECTS:x>}
 * @param dependencies the names of the targets that are built before it
 * @param linkWords the link line, split into words
 */
public record BuildTarget(
    String name,
    String type,
    List<Path> artifacts,
    List<Path> sources,
    List<Path> compiledSources,
    List<Path> objectSources,
    List<CompileGroup> groups,
    List<String> dependencies,
    List<String> linkFlags,
    List<String> linkWords) {
  /** Sources that are compiled alike. */
  public record CompileGroup(
      String language,
      List<String> defines,
      List<String> flags,
      List<Path> includes,
      List<Path> sources) {}

  public Set<String> languages() {
    return groups.stream().map(CompileGroup::language).collect(toSet());
  }

  public List<Path> includes() {
    return groups.stream().flatMap(group -> group.includes().stream()).distinct().toList();
  }

  /** The link flags, and then the libraries. */
  public List<String> linkLine() {
    return Stream.concat(linkFlags.stream(), linkWords.stream()).toList();
  }

  public List<String> compileFlags() {
    return groups.stream().flatMap(group -> group.flags().stream()).toList();
  }
}
