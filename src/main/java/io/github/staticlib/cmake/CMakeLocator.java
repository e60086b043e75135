package io.github.staticlib.cmake;

import io.github.staticlib.host.Executables;
import io.github.staticlib.host.Host;
import io.github.staticlib.host.ProcessRunner;
import io.github.staticlib.host.VisualStudio;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a CMake that is new enough, and installs a published one when the host has none. */
public final class CMakeLocator {
  /** Gives the archive of CMake binaries that is published for a platform. */
  @FunctionalInterface
  public interface Download {
    /** Returns the folder that holds {@code bin/cmake}. */
    Path install(String groupId, String version, String hostClassifier) throws IOException;
  }

  /** A release of {@code cmake-binaries}, and how its classifiers spell 64-bit ARM. */
  record Published(String groupId, String version, String arm) {}

  /** The last that takes a {@code cmake_minimum_required} below 3.5. */
  static final Published USUAL =
      new Published("com.googlecode.cmake-maven-project", "3.31.5-b1", "arm_64");

  static final Published FOR_VISUAL_STUDIO_2026 =
      new Published("io.github.cmake-maven-plugin", "4.2.3-b1", "aarch_64");

  private static final int VISUAL_STUDIO_2026 = 18;
  private static final Pattern VERSION = Pattern.compile("cmake\\w* version ((\\d+)\\.(\\d+)\\S*)");
  public static final String REMEDY =
      "Install CMake 3.22 or newer, and put it on the PATH or name it in <cmakeExecutable>.";

  private CMakeLocator() {}

  /** {@code named} is the user's choice: a program name, or an absolute path. */
  public static Path locate(
      @Nullable String named,
      Map<String, String> environment,
      Host host,
      Download download,
      Log log)
      throws IOException {
    if (named != null) {
      Path path = Path.of(named);
      Optional<Path> chosen =
          path.isAbsolute()
              ? Optional.of(path).filter(Files::isRegularFile)
              : Executables.find(named, environment, host);
      if (chosen.isEmpty()) {
        throw new BuildFailure(
            "<cmakeExecutable> names " + named + ", but there is no such program.", REMEDY);
      }
      return requireUsable(chosen.get(), environment);
    }
    Optional<Path> own = Executables.find("cmake", environment, host);
    Optional<String> defect =
        own.isPresent()
            ? defect(own.get(), environment)
            : Optional.of("There is no cmake on the PATH.");
    if (defect.isEmpty()) {
      return own.orElseThrow();
    }
    Path installed = fetch(defect.get(), host, VisualStudio.majorVersions(host), download, log);
    return requireUsable(installed, environment);
  }

  private static Path requireUsable(Path cmake, Map<String, String> environment)
      throws IOException {
    Optional<String> defect = defect(cmake, environment);
    if (defect.isPresent()) {
      throw new BuildFailure(defect.get(), REMEDY);
    }
    return cmake;
  }

  /** Keeps old projects working with a CMake 4 that the plugin chose, and not the user. */
  public static Map<String, String> environmentFor(Path cmake) {
    return cmake.toString().contains("cmake-binaries-" + FOR_VISUAL_STUDIO_2026.version())
        ? Map.of("CMAKE_POLICY_VERSION_MINIMUM", "3.5")
        : Map.of();
  }

  static Path fetch(
      String reason, Host host, List<Integer> visualStudios, Download download, Log log)
      throws IOException {
    // Beside an older Visual Studio, a newer CMake would change the compiler of a working build.
    if (!visualStudios.isEmpty() && Collections.min(visualStudios) >= VISUAL_STUDIO_2026) {
      try {
        return fetch(reason, host, FOR_VISUAL_STUDIO_2026, download, log);
      } catch (BuildFailure unavailable) {
        log.warn(
            "CMake %s could not be downloaded, and older versions have no generator for Visual Studio 2026."
                    .formatted(FOR_VISUAL_STUDIO_2026.version())
                + " Install CMake 4.2 or newer, or use Ninja in a Developer Command Prompt.");
      }
    }
    return fetch(reason, host, USUAL, download, log);
  }

  private static Path fetch(String reason, Host host, Published release, Download download, Log log)
      throws IOException {
    Optional<String> classifier = publishedFor(release, host.osName(), host.osArch());
    if (classifier.isEmpty()) {
      throw new BuildFailure(
          "%s Maven Central has none for %s on %s.".formatted(reason, host.osName(), host.osArch()),
          REMEDY);
    }
    log.info(reason + " Using CMake " + release.version() + " from Maven Central.");
    return download
        .install(release.groupId(), release.version(), classifier.get())
        .resolve(host.isWindows() ? "bin/cmake.exe" : "bin/cmake");
  }

  static Optional<String> publishedFor(Published release, String osName, String osArch) {
    String os = osName.toLowerCase(Locale.ROOT);
    String cpu =
        switch (osArch) {
          case "amd64", "x86_64" -> "x86_64";
          case "aarch64", "arm64" -> release.arm();
          default -> "";
        };
    if (cpu.isEmpty()) {
      return Optional.empty();
    }
    if (os.startsWith("mac")) {
      return Optional.of("mac-universal");
    }
    return Stream.of("linux", "windows")
        .filter(os::startsWith)
        .map(name -> name + "-" + cpu)
        .findFirst();
  }

  private static Optional<String> defect(Path cmake, Map<String, String> environment)
      throws IOException {
    List<String> output;
    try {
      output = ProcessRunner.query(List.of(cmake.toString(), "--version"), environment);
    } catch (BuildFailure cannotStart) {
      return Optional.of(cmake + " does not run on this machine.");
    }
    Matcher version = VERSION.matcher(String.join("\n", output));
    if (!version.find()) {
      return Optional.of(cmake + " does not answer --version as CMake does.");
    }
    boolean recent =
        Integer.parseInt(version.group(2)) * 1000 + Integer.parseInt(version.group(3)) >= 3022;
    return recent
        ? Optional.empty()
        : Optional.of(cmake + " is version " + version.group(1) + ", older than 3.22.");
  }
}
