package io.github.staticlib.cmake;

import java.util.List;
import java.util.regex.Pattern;

/** Knows what to do about the failures that CMake's own words do not explain to a Maven user. */
final class Remedies {
  private record Known(String symptom, String remedy) {}

  private static final List<Known> KNOWN =
      List.of(
          new Known(
              "Compatibility with CMake < 3\\.5 has been removed",
              "CMake 4 rejects this old cmake_minimum_required. To build the project unchanged, set"
                  + " <defines><CMAKE_POLICY_VERSION_MINIMUM>3.5</CMAKE_POLICY_VERSION_MINIMUM></defines>."),
          new Known(
              "(?:FTK1011|MSB3491)(?!.*file exists)|exceeds the OS max path limit|must be less than 260",
              "A path in the build directory is probably longer than the 260 characters that MSBuild allows."
                  + " Move the project to a shorter path, or set <generator>Ninja</generator>."),
          new Known(
              "named generator Visual Studio 18",
              "Visual Studio 2026 needs CMake 4.2 or newer. Install that, and put it on the PATH or name it"
                  + " in <cmakeExecutable>."),
          new Known(
              "Running '?nmake'? '?-\\?'? failed|could not find any instance of Visual Studio",
              "CMake found no Visual Studio with C++ tools that it knows. Install them; Visual Studio 2026"
                  + " needs CMake 4.2 or newer. For MinGW, put its gcc and Ninja on the PATH."),
          new Known(
              "CMAKE_MAKE_PROGRAM is not set|unable to find a build program",
              "No build tool was found. Install Ninja (apt install ninja-build, brew install ninja, winget"
                  + " install Ninja-build.Ninja) or make, and a C compiler, or choose another <generator>."),
          new Known(
              "No CMAKE_\\w+_COMPILER could be found|CMAKE_\\w+_COMPILER not set|Could not find (the )?compiler"
                  + "|is not a full path (and was not found|to an existing compiler)",
              "No compiler was found. Install one (apt install build-essential, xcode-select --install, or"
                  + " Visual Studio's C++ tools), or name yours in <toolchainFile> or <environment><CC>."),
          new Known(
              "Could not create named generator",
              "Set <generator> to a name that cmake --help lists."),
          new Known(
              "No such (configure )?preset|Could not read presets|Could not use (hidden|disabled) preset",
              "Set <preset> to a configure preset that cmake --list-presets shows in the source directory."),
          new Known(
              "or higher is required\\. You are running",
              "Install that version of CMake, and put it on the PATH or name it in <cmakeExecutable>."),
          new Known(
              "Could not find a package configuration file|Could NOT find",
              "Install the missing package, or point <defines><CMAKE_PREFIX_PATH> at it. A package that this"
                  + " plugin built is added as a <dependency> with <type>pom</type>."),
          new Known(
              "missing and no known rule to make it|No rule to make target",
              "Supply the missing file, or correct its path in the CMake project."));

  private Remedies() {}

  static String of(List<String> errors) {
    String text = String.join(" ", errors).replaceAll("\\s+", " ");
    return KNOWN.stream()
        .filter(known -> Pattern.compile(known.symptom()).matcher(text).find())
        .map(Known::remedy)
        .findFirst()
        .orElse("Fix the first error and run Maven again. The tool's whole output is above.");
  }
}
