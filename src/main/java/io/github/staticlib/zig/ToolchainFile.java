package io.github.staticlib.zig;

import static io.github.staticlib.host.FileTrees.slashed;
import static java.util.stream.Collectors.joining;

import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.support.CMakeText;
import io.github.staticlib.support.Sha256;
import io.github.staticlib.support.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The CMake toolchain file that makes Zig the compiler for one platform, and the files beside it.
 *
 * @param folder differs whenever a text does, so that executions cannot overwrite each other's
 */
record ToolchainFile(Path folder, String text, SubBuilds subBuilds) {
  static ToolchainFile of(SubBuilds subBuilds, Emulators emulators, Path parent)
      throws IOException {
    ZigPlatform target = subBuilds.platform();
    Optional<List<String>> emulator = emulators.commandFor(target);
    String text =
        Template.fill(
            ToolchainFile.class,
            "toolchain.cmake.in",
            Map.of(
                "zig",
                CMakeText.quote(slashed(subBuilds.zig().executable())),
                "version",
                subBuilds.zig().version(),
                "platform",
                target.classifier(),
                "system",
                target.cmakeSystem(),
                "processor",
                target.cmakeProcessor(),
                "target",
                target.target(subBuilds.oldestGlibc()),
                "options",
                Zig.OPTIONS,
                "tools",
                tools(target, emulators),
                "runs",
                emulator.isPresent() ? "TRUE" : "FALSE",
                "emulator",
                emulator.orElse(List.of()).stream().map(CMakeText::quote).collect(joining(" "))));
    String hash = Sha256.of(text + subBuilds.scripts()).substring(0, 8);
    return new ToolchainFile(parent.resolve(target.classifier() + "-" + hash), text, subBuilds);
  }

  /** LLVM's serve every platform. Without them, a project is told that there are none. */
  private static String tools(ZigPlatform target, Emulators emulators) {
    Map<String, String> tools = new TreeMap<>();
    for (String name : List.of("strip", "objcopy")) {
      Optional<String> llvm = emulators.program("llvm-" + name);
      if (llvm.isPresent() || !emulators.runsAsItIs(target)) {
        tools.put("CMAKE_" + name.toUpperCase(Locale.ROOT), llvm.orElse(""));
      }
    }
    if (target.platform().isApple()) {
      // CMake insists on one, though only the install of a dylib or a program calls it.
      tools.put(
          "CMAKE_INSTALL_NAME_TOOL",
          emulators.program("llvm-install-name-tool").orElse("install_name_tool"));
    }
    return CMakeText.cacheEntries(tools);
  }

  Path path() {
    return folder.resolve("toolchain.cmake");
  }

  void write() throws IOException {
    for (String name : List.of("rules.cmake", SubBuilds.TOOLCHAIN_FILE)) {
      AtomicFiles.writeIfChanged(folder.resolve(name), Template.text(ToolchainFile.class, name));
    }
    AtomicFiles.writeIfChanged(folder.resolve(PrivateRuntime.FILE_NAME), PrivateRuntime.object());
    for (Map.Entry<String, String> script : subBuilds.scripts().entrySet()) {
      Path file = folder.resolve(script.getKey());
      AtomicFiles.writeIfChanged(file, script.getValue());
      if (!Files.isExecutable(file)) {
        file.toFile().setExecutable(true, false);
      }
    }
    AtomicFiles.writeIfChanged(path(), text);
  }
}
