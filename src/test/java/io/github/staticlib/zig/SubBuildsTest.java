package io.github.staticlib.zig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.github.staticlib.host.Host;
import io.github.staticlib.request.CMakeSettings;
import io.github.staticlib.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubBuildsTest {
  private static final Path FOLDER = Path.of("work");

  @Test
  void onWindowsTheVariablesHoldWholeCommands() throws IOException {
    SubBuilds builds = builds("Windows 11", Path.of("My Tools", "zig.exe"), Map.of());
    assertThat(builds.scripts()).isEmpty();
    assertThat(builds.environment(FOLDER))
        .containsEntry("AR", "\"My Tools/zig.exe\" ar")
        .containsEntry("CXX", "\"My Tools/zig.exe\" c++ -target aarch64-macos.13.0 " + Zig.OPTIONS)
        .containsEntry("host_alias", "aarch64-apple-darwin");
  }

  @Test
  void onlyTheUsersToolchainFileKeepsZigOut() {
    assertThat(builds("Linux", FOLDER, Map.of("CC", "gcc")).environment(FOLDER))
        .containsEntry("CC", "work/zig-cc");
    assertThat(builds("Linux", FOLDER, Map.of("CMAKE_TOOLCHAIN_FILE", "")).environment(FOLDER))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-c a.c | cc -target aarch64-macos.11.0 " + Zig.OPTIONS + " -c a.c",
        "cc -c a.c | cc -c a.c",
        "cc -Wl,-x,-exported_symbols_list,a b.o | cc -Wl,-x,--version-script,a b.o",
        "cc -Xlinker -exported_symbols_list -Xlinker a | cc -Xlinker --version-script -Xlinker a",
        "cc -exported_symbols_list a | cc -exported_symbols_list a"
      })
  void theScriptPassesItsArgumentsOn(String given, String passed, @TempDir Path folder)
      throws IOException {
    assumeFalse(Host.CURRENT.isWindows());
    Path zig = Files.writeString(folder.resolve("it's $zig"), "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
    assertThat(zig.toFile().setExecutable(true)).isTrue();
    SubBuilds builds = builds("Linux", zig, Map.of("MACOSX_DEPLOYMENT_TARGET", "11"));
    Files.writeString(folder.resolve("zig-cc"), builds.scripts().get("zig-cc"));
    assertThat(Tools.run(folder, "sh", (Object[]) ("zig-cc " + given).split(" ", -1)).lines())
        .containsExactly(passed.split(" ", -1));
  }

  private static SubBuilds builds(String host, Path zig, Map<String, String> environment) {
    return new SubBuilds(
        new Zig(zig, "0.16.0", "cache"),
        ZigPlatform.ALL.stream()
            .filter(each -> each.classifier().equals("osx-aarch_64"))
            .findFirst()
            .orElseThrow(),
        ZigPlatform.DEFAULT_GLIBC,
        new CMakeSettings(
            FOLDER,
            List.of(),
            "demo",
            null,
            null,
            null,
            null,
            new TreeMap<>(),
            new TreeMap<>(environment),
            List.of()),
        new Host(host, "amd64", Map.of(), FOLDER));
  }
}
