package io.github.staticlib.cmake.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.staticlib.cmake.model.FileApi;
import io.github.staticlib.cmake.model.Report;
import io.github.staticlib.host.Hosts;
import io.github.staticlib.recorded.Recording;
import io.github.staticlib.support.BuildFailure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TargetChoiceTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "installed, picture",
    "part, complete",
    "twins, demostatic",
    "output-name, two",
    "object-twin, demo_static",
    "vendored, wrapper",
    "named, demo",
    "jni, demo"
  })
  void whatIsInstalledComesFirst(String variant, String library) throws IOException {
    assertThat(choose(variant, false)).containsExactly(library);
  }

  @ParameterizedTest
  @CsvSource({"jni, binding", "named, demo", "installed, picture"})
  void jniTakesTheSharedLibraryThatHasItsCode(String variant, String library) throws IOException {
    assertThat(choose(variant, true)).containsExactly(library);
  }

  @Test
  void whereNoneStandsOutAllInstalledLibrariesAreMerged() throws IOException {
    assertThat(choose("open", false)).containsExactly("core_static", "extra");
  }

  @Test
  void candidatesAreStaticAndTheInstalledOnesComeFirst() {
    assertThatThrownBy(() -> choose("open", false, true))
        .isInstanceOf(BuildFailure.class)
        .hasMessageContaining(
            "are:\n  core_static (static library)\n  extra (static library)\n  helpers (static library)\nName one")
        .hasMessageContaining("<target>core_static</target>");
  }

  private List<String> choose(String variant, boolean jni) throws IOException {
    return choose(variant, jni, jni);
  }

  private List<String> choose(String variant, boolean jni, boolean onlyOne) throws IOException {
    Recording recording = new Recording("choice", variant, folder);
    TargetChoice choice =
        new TargetChoice(
            Report.read(recording.tree()), FileApi.read(recording.tree(), "Release", Hosts.LINUX));
    List<String> single = choice.single(recording.settings(), jni);
    return single.isEmpty() ? choice.several(recording.settings(), onlyOne) : single;
  }
}
