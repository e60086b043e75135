package io.github.staticlib.request;

import io.github.staticlib.manifest.Coordinates;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * The Maven module, and the execution of the plugin that is running in it.
 *
 * @param javaDependencies listed only in a module that asks for the {@code jni} goal
 * @param jni whether the POM or the command line asks for the {@code jni} or the {@code shared}
 *     goal
 * @param packages whether they ask for a goal that makes or examines a package for consumers
 * @param executions the ids of all of the plugin's executions in the module
 * @param memory lives as long as this build of the module
 * @param pluginStamp changes with the plugin's own code
 */
public record ModuleInfo(
    Coordinates coordinates,
    Path baseDirectory,
    Path buildDirectory,
    String finalName,
    Path classesDirectory,
    List<Path> classpath,
    List<JavaDependency> javaDependencies,
    boolean jni,
    boolean packages,
    String execution,
    Set<String> executions,
    BuildMemory memory,
    String pluginStamp) {

  /** Where all intermediate files go. */
  public Path workDirectory() {
    return buildDirectory.resolve("staticlib");
  }

  public Path artifactFile(String classifier, String type) {
    return buildDirectory.resolve(finalName + "-" + classifier + "." + type);
  }
}
