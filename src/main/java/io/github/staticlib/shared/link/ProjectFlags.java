package io.github.staticlib.shared.link;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.github.staticlib.cmake.install.Expressions;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Report;
import io.github.staticlib.host.Host;
import io.github.staticlib.host.PathText;
import io.github.staticlib.host.ShellWords;
import io.github.staticlib.support.CMakeText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The flags with which the project would link a shared library beside the chosen target.
 *
 * @param variables such as {@code CMAKE_SHARED_LINKER_FLAGS}, for the configuration that is built
 * @param languageFlags whether {@code CMAKE_<LANG>_LINK_FLAGS} is for libraries too (CMP0210)
 * @param options as for {@code target_link_options}
 * @param unusable options that name targets, which exist only inside the project
 */
record ProjectFlags(
    SortedMap<String, String> variables,
    boolean languageFlags,
    List<String> options,
    List<String> unusable) {
  /** A header that the project forces into its own sources is not found from ours. */
  private static final Pattern FORCED_INCLUDE =
      Pattern.compile("(^|\\s)(-include|-imacros|[-/]FI)\\s*(\"[^\"]*\"|\\S+)");

  static ProjectFlags of(ConfiguredProject project) {
    Report report = project.report();
    String suffix = "_" + project.buildType().toUpperCase(Locale.ROOT);
    SortedMap<String, String> variables = new TreeMap<>(report.section("jni variable"));
    variables.keySet().removeIf(name -> name.contains("_FLAGS_") && !name.endsWith(suffix));
    variables.replaceAll(
        (name, value) ->
            name.matches("CMAKE_(C|CXX)_FLAGS.*")
                ? FORCED_INCLUDE.matcher(value).replaceAll("")
                : value);
    List<String> targetFlags = new ArrayList<>(report.list("jni", "LINK_FLAGS"));
    targetFlags.addAll(report.list("jni", "LINK_FLAGS" + suffix));
    if (!targetFlags.isEmpty()) {
      variables.merge(
          "CMAKE_SHARED_LINKER_FLAGS",
          String.join(" ", targetFlags),
          (first, more) -> first + " " + more);
    }
    Map<Boolean, List<String>> byUse =
        Expressions.split(String.join(";", report.list("jni", "LINK_OPTIONS"))).stream()
            .distinct()
            .collect(
                Collectors.partitioningBy(
                    option -> option.matches("(?s).*\\$<TARGET_(?!PROPERTY:\\w+>)\\w+:.*")));
    return new ProjectFlags(
        variables,
        report.value("jni", "CMP0210").equals("NEW"),
        requireNonNull(byUse.get(false)),
        requireNonNull(byUse.get(true)));
  }

  /** All of them, for finding out what the project has already decided. */
  String text() {
    return Stream.concat(variables.values().stream(), options.stream()).collect(joining(" "));
  }

  /** CMake code that sets the variables, and {@code project_link_options}. */
  String script() {
    StringBuilder script = new StringBuilder();
    // Only under this policy does the project's own link take the prefix. It also quotes anew.
    if (variables.values().stream().anyMatch(value -> value.contains("LINKER:"))) {
      script.append("if(POLICY CMP0181)\n  cmake_policy(SET CMP0181 NEW)\nendif()\n");
    }
    if (languageFlags) {
      script.append("cmake_policy(SET CMP0210 NEW)\n");
    }
    variables.forEach(
        (name, value) -> script.append("set(" + name + " " + CMakeText.quote(value) + ")\n"));
    return script
        + "set(project_link_options "
        + CMakeText.quote(String.join(";", options))
        + ")\n";
  }

  /** Such as version scripts, whose change asks for a new link. */
  List<Path> files(Host host) {
    return Stream.concat(
            variables.values().stream()
                .flatMap(value -> ShellWords.split(value, host.isWindows()).stream()),
            options.stream())
        .flatMap(
            word ->
                Arrays.stream(
                    word.replaceFirst("^(LINKER:|-T|(?i)[-/]DEF:)", "").split("[,=]", -1)))
        .flatMap(part -> PathText.parse(part).stream())
        .filter(path -> path.isAbsolute() && Files.isRegularFile(path))
        .toList();
  }

  Optional<String> warning() {
    return unusable.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The plugin links the library in the jar outside the project, so it cannot use link options that refer to targets: "
                + String.join(" ", unusable)
                + ". Make the target SHARED, so that the project links it.");
  }
}
