package io.github.staticlib.zig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.staticlib.platform.Version;
import io.github.staticlib.request.BuildRequest;
import io.github.staticlib.request.CMakeSettings;
import io.github.staticlib.request.PlatformsRequest;
import io.github.staticlib.support.RecordingLog;
import io.github.staticlib.support.Records;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class PlatformChoiceTest {
  private final RecordingLog log = new RecordingLog();

  @Test
  void takesEachPlatformOnceInAnyCase() {
    assertThat(chosen(List.of("osx-x86_64", "Linux-X86_64", "osx-x86_64"), List.of()))
        .containsExactly("osx-x86_64", "linux-x86_64");
  }

  @Test
  void theCommandLineOnlyNarrows() {
    List<String> listed = List.of("linux-x86_64", "osx-x86_64");
    assertThat(chosen(listed, List.of("osx-x86_64"))).containsExactly("osx-x86_64");
    assertThat(log.warnings).isEmpty();
    assertThat(chosen(listed, List.of("osx-aarch_64", "osx-x86_64"))).containsExactly("osx-x86_64");
    assertThat(log.warnings).singleElement().asString().contains("names osx-aarch_64");
    assertThatThrownBy(() -> chosen(listed, List.of("osx-aarch_64")))
        .hasMessageContainingAll("osx-aarch_64", "linux-x86_64, osx-x86_64");
  }

  @Test
  void anUnknownNameIsRefusedWithTheValidOnesEvenIfItIsLeftOut() {
    for (String name :
        List.of("linux-aarch64", "windows-x86_64", "linux-x86_64-debug", "${list}")) {
      assertThatThrownBy(() -> chosen(List.of("linux-x86_64", name), List.of("linux-x86_64")))
          .hasMessageContainingAll(name, "linux-aarch_64", "windows-x86_64-mingw");
    }
    assertThatThrownBy(() -> chosen(List.of("linux-x86_64"), List.of("linux")))
        .hasMessageContaining("does not support linux.");
  }

  @Test
  void noProcessorIsLinkedAgainstAGlibcThatItNeverHad() {
    List<ZigPlatform> linux =
        PlatformChoice.of(
            new PlatformsRequest(List.of("linux-x86_64", "linux-aarch_64"), List.of(), null), log);
    assertThat(linux.stream().map(each -> each.target(Version.of(2, 9))))
        .containsExactly("x86_64-linux-gnu.2.9", "aarch64-linux-gnu.2.17");
    assertThat(linux.get(1).target(Version.of(2, 28))).isEqualTo("aarch64-linux-gnu.2.28");
  }

  @Test
  void definesMayNotChooseTheCompilerOrItsTarget() {
    for (String name :
        List.of("CMAKE_TOOLCHAIN_FILE", "CMAKE_C_COMPILER:FILEPATH", "CMAKE_OSX_ARCHITECTURES")) {
      assertThatThrownBy(() -> refuseConflicts(name, "{platform}", "linux-x86_64"))
          .hasMessageContaining(name + " in <defines>");
    }
    assertThatNoException()
        .isThrownBy(() -> refuseConflicts("CMAKE_C_COMPILER_LAUNCHER", "{platform}", "osx-x86_64"));
  }

  @Test
  void aClassifierMustTellSeveralPlatformsApart() {
    assertThatThrownBy(() -> refuseConflicts("A", "small", "linux-x86_64", "osx-x86_64"))
        .hasMessageContaining("<classifier>small-{platform}</classifier>");
    assertThatNoException().isThrownBy(() -> refuseConflicts("A", "small", "linux-x86_64"));
    assertThatNoException()
        .isThrownBy(() -> refuseConflicts("A", "small-{platform}", "linux-x86_64", "osx-x86_64"));
  }

  private static void refuseConflicts(String define, String classifier, String... listed) {
    CMakeSettings settings =
        Records.of(CMakeSettings.class, Map.of("defines", new TreeMap<>(Map.of(define, "x"))));
    PlatformChoice.refuseConflicts(
        Records.of(BuildRequest.class, Map.of("settings", settings, "classifier", classifier)),
        new PlatformsRequest(List.of(listed), List.of(), null));
  }

  private List<String> chosen(List<String> listed, List<String> only) {
    return PlatformChoice.of(new PlatformsRequest(listed, only, null), log).stream()
        .map(ZigPlatform::classifier)
        .toList();
  }
}
