package io.github.staticlib.install;

import static io.github.staticlib.host.FileTrees.slashed;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.archive.read.LibraryReader;
import io.github.staticlib.cmake.Builder;
import io.github.staticlib.cmake.CMake;
import io.github.staticlib.cmake.Configurer;
import io.github.staticlib.cmake.Injection;
import io.github.staticlib.cmake.install.Installation;
import io.github.staticlib.cmake.model.ConfiguredProject;
import io.github.staticlib.host.AtomicFiles;
import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.Host;
import io.github.staticlib.request.CMakeSettings;
import io.github.staticlib.support.RecordingLog;
import io.github.staticlib.support.Template;
import io.github.staticlib.support.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs real CMake on a project whose install tries every way to write outside. */
class InstallerTest {
  private final RecordingLog log = new RecordingLog();
  @TempDir Path temporary;
  private Path root;

  /** The second prefix holds the project's own folders. */
  @ParameterizedTest
  @ValueSource(strings = {"configured prefix", "."})
  void everyWayToThePrefixLeadsToTheStagingFolder(String prefix) throws IOException {
    Staging staging = install(prefix, true);
    assertThat(staging.files().keySet().stream().filter(path -> path.startsWith("share/")))
        .containsExactlyInAnyOrder(
            "share/baked-rule",
            "share/baked",
            "share/bracket",
            "share/baked-destdir",
            "share/prefix",
            "share/program",
            "share/copied/demo.c",
            "share/script",
            "share/nested",
            "share/last");
    assertThat(staging.files().get("share/script").text()).isEqualTo("variable");
    assertThat(staging.files().get("share/prefix").text())
        .isEqualTo(slashed(root.resolve(prefix).normalize()) + "/etc too");
    assertThat(staging.files().keySet())
        .anyMatch(path -> path.startsWith("lib"))
        .noneMatch(path -> path.contains("tool"));
    assertNothingOutside();
  }

  @Test
  void eachFailureIsOneWarningWithItsMessage() throws IOException {
    Staging staging = install("prefix", true);
    assertThat(log.warnings).hasSize(5);
    assertThat(log.warnings.get(0)).contains("An install rule failed", "climbing");
    assertThat(log.warnings.get(1))
        .contains("Install code failed", "CMakeLists.txt:", "not now", "<installCode>");
    assertThat(log.warnings.subList(2, 5)).allMatch(text -> text.contains("would write to"));
    assertThat(staging.files().keySet())
        .anyMatch(path -> Installation.isOutside(path) && path.endsWith("absolute/demo.c"));
  }

  @Test
  void withoutCodeOnlyTheRulesRun() throws IOException {
    Staging staging = install("prefix", false);
    assertThat(staging.files().keySet().stream().filter(path -> path.startsWith("share/")))
        .containsExactly("share/baked-rule", "share/last");
    assertThat(log.infos)
        .singleElement()
        .asString()
        .contains("skipping", "CMakeLists.txt:12", "CMakeLists.txt:30");
    assertNothingOutside();
  }

  private void assertNothingOutside() throws IOException {
    assertThat(FileTrees.files(root, path -> path.equals(root.resolve("target"))))
        .map(file -> slashed(root.relativize(file)))
        .containsExactly("source/CMakeLists.txt", "source/demo.c");
    assertThat(FileTrees.files(root.resolveSibling("outside")))
        .map(Path::getFileName)
        .map(Path::toString)
        .containsExactly("kept");
  }

  private Staging install(String prefix, boolean withCode) throws IOException {
    root = temporary.toRealPath().resolve("a module");
    Path source = root.resolve("source");
    AtomicFiles.writeIfChanged(
        source.resolve("CMakeLists.txt"), Template.text(getClass(), "project.cmake"));
    AtomicFiles.writeIfChanged(source.resolve("demo.c"), "int demo;");
    AtomicFiles.writeIfChanged(root.resolveSibling("outside/kept"), "");
    Map<String, String> defines =
        Map.of(
            "CMAKE_INSTALL_PREFIX",
            slashed(root.resolve(prefix).normalize()),
            "OUTSIDE",
            slashed(root.resolveSibling("outside")));
    ConfiguredProject project =
        new Configurer(
                new CMake(Tools.find("cmake"), Map.of(), 1, null, Host.CURRENT, new RecordingLog()),
                new CMakeSettings(
                    source,
                    List.of(),
                    "demo",
                    null,
                    null,
                    null,
                    null,
                    new TreeMap<>(defines),
                    new TreeMap<>(),
                    List.of()),
                LibraryReader::objects)
            .configure(
                root.resolve("target/tree"),
                new Injection(Map.of(), List.of(), null, List.of(), List.of()));
    Builder.build(project, true);
    return new Installer(project, root.resolve("target/i"), log)
        .run("demo"::equals, false, withCode);
  }
}
