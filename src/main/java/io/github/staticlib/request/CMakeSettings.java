package io.github.staticlib.request;

import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How the user wants the project configured and built.
 *
 * @param targets empty for the default choice, which starts from {@code artifactName}
 * @param buildType null to leave it to the preset or the definitions, and else Release
 */
public record CMakeSettings(
    Path sourceDirectory,
    List<String> targets,
    String artifactName,
    @Nullable String buildType,
    @Nullable String generator,
    @Nullable String preset,
    @Nullable Path toolchainFile,
    SortedMap<String, String> defines,
    SortedMap<String, String> environment,
    List<String> compilerLauncher) {

  public CMakeSettings withToolchain(Path file, SortedMap<String, String> itsEnvironment) {
    return copy(file, defines, itsEnvironment);
  }

  CMakeSettings withDefine(String name, String value) {
    SortedMap<String, String> all = new TreeMap<>(defines);
    all.put(name, value);
    return copy(toolchainFile, all, environment);
  }

  private CMakeSettings copy(
      @Nullable Path file,
      SortedMap<String, String> newDefines,
      SortedMap<String, String> variables) {
    return new CMakeSettings(
        sourceDirectory,
        targets,
        artifactName,
        buildType,
        generator,
        preset,
        file,
        newDefines,
        variables,
        compilerLauncher);
  }
}
