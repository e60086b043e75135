package io.github.staticlib.incremental;

import io.github.staticlib.request.BuildMemory;
import io.github.staticlib.request.ModuleInfo;
import io.github.staticlib.support.Records;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;

/** Modules and files for this package's tests. */
final class Modules {
  private Modules() {}

  /** Each call stands for a new build. The first execution is the running one. */
  static ModuleInfo in(Path folder, String... executions) {
    return Records.of(
        ModuleInfo.class,
        Map.of(
            "baseDirectory",
            folder,
            "buildDirectory",
            folder.resolve("target"),
            "execution",
            executions.length == 0 ? "default" : executions[0],
            "executions",
            Set.of(executions),
            "memory",
            new BuildMemory(),
            "pluginStamp",
            "1"));
  }

  static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
