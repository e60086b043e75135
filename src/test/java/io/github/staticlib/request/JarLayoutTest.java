package io.github.staticlib.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.RandomText;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JarLayoutTest {
  private static final String LINUX = "linux-x86_64";

  @ParameterizedTest
  @CsvSource({
    "natives/linux_64, natives/linux_64/",
    "' ./a//b/ ', a/b/",
    "a\\b, a/b/",
    "a/../b, b/",
    "., ''",
    "a b/é, a b/é/"
  })
  void takesAFolderAsPeopleWriteIt(String written, String folder) {
    JarLayout layout = JarLayout.of(Map.of(LINUX, written), null);
    assertThat(layout.folderOf(LINUX))
        .isEqualTo(layout.folderOf(LINUX + "-debug"))
        .isEqualTo(folder);
    assertThat(layout.folderOf(LINUX + "-musl")).isEqualTo("META-INF/native/linux-x86_64-musl/");
    assertThat(layout.omitsFolder(LINUX + "-musl")).isTrue();
    assertThat(layout.platformOf(folder + "liba.so.1")).contains(LINUX);
    assertThat(layout.platformOf(folder + "A.class")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "..",
        "a/../../b",
        "..\\a",
        "/natives",
        "\\\\host\\a",
        "C:/a",
        "",
        " ",
        "${unset}",
        "a\nb",
        "a/.. /b"
      })
  void refusesWhatIsNoFolderOfTheJar(String written) {
    assertThatThrownBy(() -> JarLayout.of(Map.of(LINUX, written), null))
        .isInstanceOf(BuildFailure.class)
        .hasMessageContainingAll("<jniDirectories>", LINUX);
  }

  @ParameterizedTest
  @ValueSource(strings = {"linux-aarch_64", "linux-x86_64-debug", "freebsd-x86_64"})
  void refusesTwoPlatformsAtOnePlace(String other) {
    assertThatThrownBy(() -> JarLayout.of(Map.of(LINUX, "lib", other, "./Lib/"), null))
        .hasMessageContainingAll(LINUX, other);
  }

  @Test
  void systemsWithOtherFileNamesShareAFolder() {
    JarLayout layout =
        JarLayout.of(Map.of(LINUX, "lib", "windows-x86_64", "lib", "osx-universal", "lib"), null);
    assertThat(layout.platformOf("lib/a.dll")).contains("windows-x86_64");
    assertThat(layout.platformOf("lib/liba.dylib")).contains("osx-universal");
  }

  @Test
  void platformsWithNamesOfTheirOwnShareAFolder() {
    JarLayout layout =
        JarLayout.of(
            Map.of(LINUX, ".", "linux-aarch_64", "."),
            Map.of(LINUX, " liba-x64.so ", "linux-aarch_64", "a.arm"));
    assertThat(layout.fileNameOf(LINUX + "-debug")).contains("liba-x64.so");
    assertThat(layout.fileNameOf(LINUX + "-musl")).isEmpty();
    assertThat(layout.platformOf("liba-x64.so")).contains(LINUX);
    assertThat(layout.platformOf("a.arm")).contains("linux-aarch_64");
    assertThat(layout.platformOf("libwhose.so")).isEmpty();
    assertThatThrownBy(
            () ->
                JarLayout.of(
                    Map.of(LINUX, ".", "osx-x86_64", "."),
                    Map.of(LINUX, "a.bin", "osx-x86_64", "A.bin")))
        .hasMessageContainingAll(LINUX, "osx-x86_64", "<jniFileNames>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", " ", ".", "..", "lib/a.so", "..\\a.so", "C:a.dll", "${unset}.so", "a\nb"})
  void refusesWhatIsNoFileName(String written) {
    assertThatThrownBy(() -> JarLayout.of(null, Map.of(LINUX, written)))
        .isInstanceOf(BuildFailure.class)
        .hasMessageContainingAll("<jniFileNames>", LINUX);
  }

  @Test
  void refusesAList() {
    assertThatThrownBy(() -> JarLayout.of(Map.of("jniDirectory", "lib"), null))
        .hasMessageContaining("not a platform");
  }

  @Test
  void noAcceptedFolderLeavesTheJar() {
    Random random = new Random(13);
    int accepted = 0;
    for (int round = 0; round < 2000; round++) {
      String text = RandomText.of(random, 7, "a", ".", "..", "/", "/", "\\", " ", ":");
      try {
        String folder = JarLayout.of(Map.of(LINUX, text), null).folderOf(LINUX);
        assertThat(Path.of("jar").resolve(folder).normalize().startsWith("jar")).as(text).isTrue();
        accepted++;
      } catch (BuildFailure refused) {
        assertThat(refused).hasMessageContaining("<jniDirectories>");
      }
    }
    assertThat(accepted).isGreaterThan(100);
  }
}
