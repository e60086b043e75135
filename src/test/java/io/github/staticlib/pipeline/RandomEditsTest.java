package io.github.staticlib.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.host.FileTrees;
import io.github.staticlib.host.Host;
import io.github.staticlib.support.RecordingLog;
import io.github.staticlib.support.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
  @TempDir Path base;

  @ParameterizedTest
  @CsvSource({"Ninja, ninja, 1, 34", "Unix Makefiles, make, 2, 12"})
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

  private Map<String, String> build(String generator, String output, RecordingLog log)
      throws IOException {
    return Builds.digests(Builds.request(base, generator, output, Host.CURRENT, log));
  }
}
