package io.github.staticlib.cmake;

import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.cmake.model.Toolchain;
import io.github.staticlib.host.VisualStudio;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.request.CMakeSettings;
import io.github.staticlib.support.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Warns where CMake, on Windows or for Apple's systems, silently ignores what the user meant. */
public final class ToolchainWarnings {
  private static final Pattern NAMES_APPLE_VERSION =
      Pattern.compile("-version-min=|-(?:macosx?|darwin)\\.?\\d");

  private final CMake cmake;
  private final CMakeSettings settings;
  private final Toolchain toolchain;
  private final String buildType;

  /** Of each library that goes into the package. */
  private final Map<String, List<String>> compileFlags;

  ToolchainWarnings(
      CMake cmake,
      CMakeSettings settings,
      Toolchain toolchain,
      String buildType,
      Map<String, List<String>> compileFlags) {
    this.cmake = cmake;
    this.settings = settings;
    this.toolchain = toolchain;
    this.buildType = buildType;
    this.compileFlags = compileFlags;
  }

  public static void log(ConfiguredProject project, CMakeSettings settings) throws IOException {
    Map<String, List<String>> flags = new TreeMap<>();
    project.dependencies().stream()
        .filter(target -> target.type().matches("(STATIC|OBJECT)_LIBRARY"))
        .forEach(target -> flags.put(target.name(), target.compileFlags()));
    new ToolchainWarnings(
            project.cmake(), settings, project.toolchain(), project.buildType(), flags)
        .log();
  }

  void log() throws IOException {
    warnOfGccBeforeVisualStudio();
    warnOfWhatTheGeneratorIgnores();
    warnOfAnotherRuntime();
    warnOfLostDebugInformation();
    warnOfNoDeploymentTarget();
  }

  /** Choosing Visual Studio instead would change the classifier under released POMs. */
  private void warnOfGccBeforeVisualStudio() throws IOException {
    if (cmake.host().isWindows()
        && !toolchain.hasMicrosoftAbi()
        && !toolchain.crossCompiling()
        && settings.generator() == null
        && settings.preset() == null
        && cmake.variable("CMAKE_GENERATOR").isEmpty()
        && toolchain.variable("TOOLCHAIN_FILE").isEmpty()
        && namedCompilers().isEmpty()
        && !VisualStudio.majorVersions(cmake.host()).isEmpty()) {
      warn(
          "Visual Studio is installed, but "
              + toolchain.compilers().stream().findFirst().map(Path::toString).orElse("gcc")
              + " is on the PATH, so this is a MinGW package, which Microsoft's linker cannot use."
              + " For MSVC, run Maven in a Developer Command Prompt with CC=cl and CXX=cl, or name your Visual"
              + " Studio in <generator>. To keep MinGW without this warning, set <environment><CC>gcc.");
    }
  }

  private void warnOfWhatTheGeneratorIgnores() {
    String generator = toolchain.variable("GENERATOR");
    if (!generator.matches("Visual Studio.*|Xcode")) {
      return;
    }
    List<String> ignored = new ArrayList<>();
    for (Map.Entry<String, String> named : namedCompilers().entrySet()) {
      String wanted = program(named.getValue());
      if (toolchain.compilers().stream()
          .noneMatch(used -> program(used.toString()).equals(wanted))) {
        ignored.add(named.getKey() + "=" + named.getValue());
      }
    }
    if (!settings.compilerLauncher().isEmpty()) {
      ignored.add("<compilerLauncher>");
    }
    if (!ignored.isEmpty()) {
      warn(
          "The generator %s ignores %s. Set <generator>Ninja</generator>"
                  .formatted(generator, String.join(" and ", ignored))
              + (generator.equals("Xcode")
                  ? "."
                  : ", and run Maven in a Developer Command Prompt."));
    }
  }

  private void warnOfAnotherRuntime() {
    String defined = toolchain.userVariable("CMAKE_MSVC_RUNTIME_LIBRARY");
    String wanted =
        (defined.isEmpty() ? toolchain.variable("MSVC_RUNTIME_LIBRARY") : defined)
            .replace("$<$<CONFIG:Debug>:Debug>", BuildRequest.isDebug(buildType) ? "Debug" : "");
    if (!toolchain.hasMicrosoftAbi() || !wanted.matches("\\w+")) {
      return;
    }
    List<String> others =
        targets(flags -> MsvcFlags.runtime(flags).filter(used -> !used.equals(wanted)).isPresent());
    if (!others.isEmpty()) {
      warn(
          "CMAKE_MSVC_RUNTIME_LIBRARY is %s, but another runtime is compiled into %s."
                  .formatted(wanted, Words.firstFew(others))
              + " If the project chooses the runtime itself, use its option for that."
              + " If its cmake_minimum_required is below 3.15, set the variable in <defines>.");
    }
  }

  /** Clang takes {@code /Zi} for {@code /Z7}. */
  private void warnOfLostDebugInformation() {
    List<String> withPdb = targets(MsvcFlags::writesPdb);
    if (!withPdb.isEmpty() && toolchain.perLanguage("COMPILER_ID").contains("MSVC")) {
      warn(
          "The debug information of %s goes into a PDB file (/Zi), which does not ship."
                  .formatted(Words.firstFew(withPdb))
              + " Use CMake 3.25 or newer, and /Z7 where the project or <defines> asks for /Zi.");
    }
  }

  private void warnOfNoDeploymentTarget() {
    String version = toolchain.variable("OSX_DEPLOYMENT_TARGET");
    // Before version 4, CMake itself fills in the machine's version if the SDK is newer.
    boolean chosen =
        !version.isEmpty()
            && !(version.equals(toolchain.hostMacVersion())
                && toolchain.userVariable("CMAKE_OSX_DEPLOYMENT_TARGET").isEmpty());
    if (toolchain.variable("SYSTEM_NAME").equals("Darwin")
        && !chosen
        && cmake.variable("MACOSX_DEPLOYMENT_TARGET").isEmpty()
        && Stream.concat(
                toolchain.perLanguage("COMPILER_TARGET").stream(),
                compileFlags.values().stream()
                    .flatMap(List::stream)
                    .filter(flag -> !flag.contains("/")))
            .noneMatch(word -> NAMES_APPLE_VERSION.matcher(word).find())) {
      warn(
          "CMAKE_OSX_DEPLOYMENT_TARGET is not set, so the library needs a macOS that is at least as new"
              + " as this machine's or its SDK's. Set it to the oldest version that you support:"
              + " <defines><CMAKE_OSX_DEPLOYMENT_TARGET>11.0</CMAKE_OSX_DEPLOYMENT_TARGET></defines>.");
    }
  }

  /** By the variable in which the user names each. */
  private Map<String, String> namedCompilers() {
    Map<String, String> named = new TreeMap<>();
    List.of("CC", "CXX").forEach(name -> named.put(name, cmake.variable(name)));
    List.of("CMAKE_C_COMPILER", "CMAKE_CXX_COMPILER")
        .forEach(name -> named.put(name, toolchain.userVariable(name)));
    named.values().removeIf(String::isEmpty);
    return named;
  }

  private static String program(String path) {
    return path.toLowerCase(Locale.ROOT).replaceAll("^.*[/\\\\]|\\.exe$", "");
  }

  private List<String> targets(Predicate<List<String>> withFlags) {
    return compileFlags.entrySet().stream()
        .filter(target -> withFlags.test(target.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private void warn(String message) {
    cmake.log().warn(message);
  }
}
