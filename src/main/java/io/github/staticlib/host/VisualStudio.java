package io.github.staticlib.host;

import io.github.staticlib.support.BuildFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the Visual Studio installations that have a C++ compiler. */
public final class VisualStudio {
  private static final Pattern VERSION = Pattern.compile("(\\d{1,4})\\.[\\d.]+");

  private VisualStudio() {}

  /** Such as 17 for 2022 and 18 for 2026. Empty if there is none, and on other systems. */
  public static List<Integer> majorVersions(Host host) throws IOException {
    Optional<Path> vswhere =
        PathText.parse(host.variable("ProgramFiles(x86)", Map.of()))
            .map(programs -> programs.resolve("Microsoft Visual Studio/Installer/vswhere.exe"))
            .filter(Files::isRegularFile);
    if (!host.isWindows() || vswhere.isEmpty()) {
      return List.of();
    }
    List<String> command =
        List.of(
            vswhere.get().toString(),
            "-products",
            "*",
            "-requiresAny",
            "-requires",
            "Microsoft.VisualStudio.Component.VC.Tools.x86.x64",
            "Microsoft.VisualStudio.Component.VC.Tools.ARM64",
            "-property",
            "installationVersion");
    try {
      return ProcessRunner.query(command, Map.of()).stream()
          .map(line -> VERSION.matcher(line.strip()))
          .filter(Matcher::matches)
          .map(version -> Integer.parseInt(version.group(1)))
          .toList();
    } catch (BuildFailure doesNotRun) {
      return List.of();
    }
  }
}
