package io.github.staticlib.cmake;

import static io.github.staticlib.host.FileTrees.slashed;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the plugin adds to a project's configuration.
 *
 * @param packages the prefix of each native dependency, by package name
 * @param embeddedTargets imported targets to merge, whether the project links them or not
 * @param jdkHeaders the folder with {@code jni.h}, if the JDK has one
 * @param jniIncludes folders that every target gets on its include path
 * @param pathMaps {@code from=to} for the compiler, the most general first
 */
public record Injection(
    Map<String, Path> packages,
    List<String> embeddedTargets,
    @Nullable Path jdkHeaders,
    List<Path> jniIncludes,
    List<String> pathMaps) {
  static final Injection NONE = new Injection(Map.of(), List.of(), null, List.of(), List.of());

  /** The {@code <name>_DIR} variable of each native dependency, in a new map. */
  public Map<String, String> packageDirectories() {
    Map<String, String> variables = new TreeMap<>();
    packages.forEach(
        (name, prefix) -> variables.put(name + "_DIR", slashed(prefix) + "/lib/cmake/" + name));
    return variables;
  }
}
