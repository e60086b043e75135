package io.github.staticlib.zig;

import static io.github.staticlib.host.FileTrees.slashed;

import io.github.staticlib.host.Host;
import io.github.staticlib.platform.Version;
import io.github.staticlib.request.CMakeSettings;
import io.github.staticlib.support.Template;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Gives the platform's compiler to the builds that a project starts, as with {@code
 * ExternalProject_Add}. CMake and configure take it from the environment, and a project that passes
 * on {@code CMAKE_C_COMPILER} or {@code CMAKE_AR} needs a program that works without more words.
 */
record SubBuilds(
    Zig zig, ZigPlatform platform, Version oldestGlibc, CMakeSettings settings, Host host) {
  static final String TOOLCHAIN_FILE = "sub-build.cmake";

  private static final String MACOS = "MACOSX_DEPLOYMENT_TARGET";

  /** Zig's command for each of make's variables. */
  private static final Map<String, String> COMMANDS =
      Map.of("CC", "cc", "CXX", "c++", "AR", "ar", "RANLIB", "ranlib");

  /** The content of each script by its name. Windows runs none. */
  SortedMap<String, String> scripts() throws IOException {
    SortedMap<String, String> scripts = new TreeMap<>();
    if (!host.isWindows()) {
      String program = "'" + zig.executable().toString().replace("'", "'\\''") + "'";
      for (String command : COMMANDS.values()) {
        scripts.put(
            "zig-" + command,
            Template.fill(
                SubBuilds.class, "tool.sh.in", Map.of("zig", program, "command", words(command))));
      }
    }
    return scripts;
  }

  /** What to add to the user's variables. Nothing if they name a toolchain file, or none. */
  Map<String, String> environment(Path folder) {
    Map<String, String> variables = new TreeMap<>();
    if (settings.environment().containsKey("CMAKE_TOOLCHAIN_FILE")) {
      return variables;
    }
    variables.put("CMAKE_TOOLCHAIN_FILE", slashed(folder.resolve(TOOLCHAIN_FILE)));
    // What configure makes of --host.
    variables.put("host_alias", platform.gnuTriplet());
    if (platform.platform().isApple()) {
      variables.put(MACOS, oldestMacOs());
    }
    // Makefiles and configure scripts use $CC without quotes.
    String start = slashed(folder) + "/zig-";
    if (!host.isWindows() && !start.matches("[\\w/.+@-]+")) {
      variables.put("PATH", folder + ":" + host.variable("PATH", settings.environment()));
      start = "zig-";
    }
    for (Map.Entry<String, String> tool : COMMANDS.entrySet()) {
      variables.put(
          tool.getKey(),
          host.isWindows()
              ? slashed(zig.executable()).replaceFirst(".* .*", "\"$0\"")
                  + " "
                  + words(tool.getValue())
              : start + tool.getValue());
    }
    return variables;
  }

  private String words(String command) {
    String target =
        platform.target(oldestGlibc) + (platform.platform().isApple() ? "." + oldestMacOs() : "");
    return command.startsWith("c") ? command + " -target " + target + " " + Zig.OPTIONS : command;
  }

  /** With the two numbers that Zig needs. */
  private String oldestMacOs() {
    String named =
        settings.defines().entrySet().stream()
            .filter(define -> define.getKey().matches("CMAKE_OSX_DEPLOYMENT_TARGET(:\\w+)?"))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(host.variable(MACOS, settings.environment()))
            .strip();
    return named.matches("\\d+(\\.\\d+)*") ? named.replaceFirst("^\\d+$", "$0.0") : "13.0";
  }
}
