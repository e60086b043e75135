package io.github.staticlib.cmake.model;

import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.Host;
import io.github.staticlib.host.PathText;
import io.github.staticlib.host.WindowsSdk;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.support.CMakeText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The compilers and system folders that CMake found. */
public final class Toolchain {
  private final Report report;
  private final Map<String, String> userVariables;

  public Toolchain(Report report, Map<String, String> userVariables) {
    this.report = report;
    this.userVariables = userVariables;
  }

  /** The value of {@code CMAKE_<name>}, or the empty string. */
  public String variable(String name) {
    return report.value("variable", "CMAKE_" + name);
  }

  /** A variable of {@code <defines>} or the preset, or the empty string. */
  public String userVariable(String name) {
    return userVariables.getOrDefault(name, "");
  }

  /** Such as {@code 15.3} on a Mac, and else the empty string. */
  public String hostMacVersion() {
    return report.value("variable", "_CURRENT_OSX_VERSION");
  }

  /** Whether the compiler is {@code zig cc} or {@code zig c++}. */
  public boolean isZig() {
    return perLanguage("COMPILER_ARG1").stream()
        .anyMatch(words -> words.matches(" *(cc|c\\+\\+)( .*)?"));
  }

  public boolean hasMicrosoftAbi() {
    return perLanguage("COMPILER_ID").contains("MSVC")
        || perLanguage("SIMULATE_ID").contains("MSVC");
  }

  /**
   * What goes before a built program to run it here; nothing if this machine cannot. To CMake, a
   * build for another processor with {@code CMAKE_OSX_ARCHITECTURES} or {@code -A} is no cross
   * build.
   */
  public Optional<List<String>> launcher(Platform platform, Host host) {
    if (!crossCompiling() && host.runs(platform)) {
      return Optional.of(List.of());
    }
    return Optional.of(CMakeText.split(variable("CROSSCOMPILING_EMULATOR")))
        .filter(emulator -> !emulator.isEmpty());
  }

  public List<String> languages() {
    return report.list("variable", "LANGUAGES");
  }

  public boolean crossCompiling() {
    return variable("CROSSCOMPILING").matches("(?i)true|on|1");
  }

  public List<Path> compilers() {
    return paths(perLanguage("COMPILER"));
  }

  /** The folders that the linker searches by default. */
  public List<Path> systemLinkDirectories() {
    List<String> folders = perLanguage("IMPLICIT_LINK_DIRECTORIES");
    for (String folder : CMakeText.split(variable("PLATFORM_IMPLICIT_LINK_DIRECTORIES"))) {
      folders.add(variable("SYSROOT") + folder);
    }
    folders.add(variable("OSX_SYSROOT") + "/usr/lib");
    return paths(folders).stream().map(FileTrees::real).distinct().toList();
  }

  /** The folders that the compiler searches by default. */
  public List<Path> systemIncludeDirectories() {
    List<String> folders = perLanguage("IMPLICIT_INCLUDE_DIRECTORIES");
    folders.add(variable("SYSROOT") + "/usr/include");
    // CMake does not ask Microsoft's compiler for them.
    Stream<Path> sdk =
        paths(report.list("environment", "INCLUDE")).stream().filter(WindowsSdk::contains);
    return Stream.concat(paths(folders).stream(), sdk).map(FileTrees::real).distinct().toList();
  }

  /**
   * The libraries that the C++ driver adds and the C driver does not. Empty if C++ is not enabled.
   */
  public List<String> cxxRuntime() {
    return CMakeText.split(variable("CXX_IMPLICIT_LINK_LIBRARIES")).stream()
        .filter(name -> name.matches("stdc\\+\\+|c\\+\\+(abi|_shared|_static)?|m"))
        .distinct()
        .toList();
  }

  /** The variables that give another project the same compilers, flags and search paths. */
  public Map<String, String> forAnotherProject() {
    Map<String, String> variables = new TreeMap<>(userVariables);
    variables
        .keySet()
        .removeIf(
            name ->
                name.matches(
                    "CMAKE_PROJECT_.*|CMAKE_CONFIGURATION_TYPES|CMAKE_\\w+_OUTPUT_DIRECTORY.*"));
    variables.putAll(report.section("cache"));
    List<String> names =
        new ArrayList<>(
            List.of(
                "TOOLCHAIN_FILE",
                "MAKE_PROGRAM",
                "SYSROOT",
                "OSX_SYSROOT",
                "OSX_ARCHITECTURES",
                "OSX_DEPLOYMENT_TARGET",
                "GENERATOR_PLATFORM",
                "GENERATOR_TOOLSET",
                "GENERATOR_INSTANCE",
                "MSVC_RUNTIME_LIBRARY"));
    for (String language : List.of("C", "CXX")) {
      names.addAll(
          List.of(
              language + "_COMPILER", language + "_COMPILER_ARG1", language + "_COMPILER_TARGET"));
    }
    if (crossCompiling()) {
      names.addAll(List.of("SYSTEM_NAME", "SYSTEM_VERSION", "SYSTEM_PROCESSOR"));
    }
    names.forEach(name -> variables.put("CMAKE_" + name, variable(name)));
    variables.values().removeIf(value -> value.isEmpty() || value.endsWith("-NOTFOUND"));
    return variables;
  }

  /** The elements of {@code CMAKE_<language>_<name>}, for all languages. */
  public List<String> perLanguage(String name) {
    List<String> values = new ArrayList<>();
    languages()
        .forEach(language -> values.addAll(CMakeText.split(variable(language + "_" + name))));
    return values;
  }

  private static List<Path> paths(List<String> paths) {
    return paths.stream().flatMap(text -> PathText.parse(text).stream()).toList();
  }
}
