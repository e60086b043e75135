package io.github.staticlib.pipeline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.Host;
import io.github.staticlib.manifest.Coordinates;
import io.github.staticlib.request.BuildMemory;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.request.BundleSettings;
import io.github.staticlib.request.CMakeSettings;
import io.github.staticlib.request.LibraryRequest;
import io.github.staticlib.request.ModuleInfo;
import io.github.staticlib.request.Repositories;
import io.github.staticlib.support.RecordingLog;
import io.github.staticlib.support.Records;
import io.github.staticlib.support.Sha256;
import io.github.staticlib.support.Tools;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Edits a project at random, and compares each rebuild's package with that of a clean build. {@code
 * -Dseed} and {@code -Dedits} give other and longer series.
 */
@EnabledOnOs(OS.LINUX)
class RandomEditsTest {
  private static final Repositories NO_DEPENDENCIES =
      (Repositories)
          Proxy.newProxyInstance(
              Repositories.class.getClassLoader(),
              new Class<?>[] {Repositories.class},
              (proxy, method, arguments) -> method.getReturnType() == boolean.class ? false : null);

  @TempDir Path base;

  @ParameterizedTest
  @CsvSource({"Ninja, ninja, 1, 24", "Unix Makefiles, make, 2, 8"})
  void everyRebuildEqualsACleanBuild(String generator, String tool, long usualSeed, int edits)
      throws IOException {
    List.of("cmake", "cc", tool).forEach(Tools::find);
    long seed = Long.getLong("seed", 0) + usualSeed;
    EditedProject project = new EditedProject(base, seed);
    build(generator, "target", new RecordingLog());

    List<String> history = new ArrayList<>();
    for (int left = Integer.getInteger("edits", edits); left > 0; left--) {
      history.add(project.edit());
      RecordingLog log = new RecordingLog();
      Map<String, String> rebuilt = build(generator, "target", log);
      FileTrees.delete(base.resolve("clean"));
      assertThat(rebuilt)
          .as("seed %d, after %s%n%s", seed, history, String.join("\n", log.infos))
          .containsKey("lib/libdemo.a")
          .isEqualTo(build(generator, "clean", new RecordingLog()));
    }
  }

  /** Returns the digest of each file in the package. */
  private Map<String, String> build(String generator, String output, RecordingLog log)
      throws IOException {
    ModuleInfo module =
        Records.of(
            ModuleInfo.class,
            Map.of(
                "coordinates",
                new Coordinates("org.example", "demo", "1"),
                "baseDirectory",
                base,
                "buildDirectory",
                base.resolve(output),
                "classesDirectory",
                base.resolve("classes"),
                "execution",
                "default",
                "memory",
                new BuildMemory(),
                "pluginStamp",
                "1"));
    CMakeSettings settings =
        Records.of(
            CMakeSettings.class,
            Map.of(
                "sourceDirectory",
                base.resolve("src"),
                "artifactName",
                "demo",
                "generator",
                generator));
    BuildRequest build =
        Records.of(
            BuildRequest.class,
            Map.of(
                "module", module,
                "settings", settings,
                "jobs", 2,
                "outputTimestamp", Instant.parse("2025-01-01T00:00:00Z"),
                "repositories", NO_DEPENDENCIES,
                "host", Host.CURRENT,
                "log", log));
    BundleSettings bundle =
        Records.of(BundleSettings.class, Map.of("packageName", "demo", "libraryName", "demo"));
    Path root =
        Pipeline.merge(Records.of(LibraryRequest.class, Map.of("build", build, "bundle", bundle)));

    Map<String, String> digests = new TreeMap<>();
    for (Path file : FileTrees.files(root)) {
      digests.put(root.relativize(file).toString(), Sha256.of(Files.readString(file, ISO_8859_1)));
    }
    return digests;
  }
}
