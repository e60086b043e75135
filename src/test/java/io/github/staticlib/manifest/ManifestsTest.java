package io.github.staticlib.manifest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.RandomText;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManifestsTest {
  private static final Path ZIP = Path.of("demo.zip");
  private static final Manifest MANIFEST =
      new Manifest(
          1,
          "org.acme",
          "demo",
          "1.0 \"é\"",
          "demo",
          "demo",
          "linux-x86_64",
          "linux-x86_64",
          "Release",
          "lib/libdemo.a",
          null,
          null,
          List.of("demo"),
          List.of(new Manifest.Source("a\\b.a", "00", 1, 2, List.of("demo"))),
          List.of(new Manifest.Dependency("org.acme:low", "2", true)),
          List.of("lib/libv.so.1"),
          List.of(),
          null,
          List.of(new Manifest.InstalledLibrary("lib/libpart.a", true)),
          List.of("bin/tool"),
          List.of("Kit"));

  @Test
  void readsWhatItWrites() {
    assertThat(Manifests.parse(Manifests.write(MANIFEST), ZIP)).contains(MANIFEST);
  }

  @Test
  void refusesANewerFormatAndPathsThatLeaveThePackage() {
    assertThatThrownBy(() -> Manifests.parse("{\"formatVersion\": 2}", ZIP))
        .hasMessageContainingAll("demo.zip", "version 2", "Upgrade");
    assertThatThrownBy(
            () ->
                Manifests.parse(
                    Manifests.write(MANIFEST).replace("lib/libv", "lib/../../libv"), ZIP))
        .hasMessageContaining("damaged");
  }

  @Test
  void damageGivesAClearFailureOrASoundManifest() {
    Random random = new Random(6);
    String text = Manifests.write(MANIFEST);
    int refused = 0;
    for (int i = 0; i < 3000; i++) {
      int at = random.nextInt(text.length());
      String damaged =
          text.substring(0, at)
              + RandomText.of(random, 2, "", "null", "[", "}", "\"", ",", "9")
              + text.substring(Math.min(text.length(), at + random.nextInt(12)));
      try {
        Manifests.parse(damaged, ZIP)
            .ifPresent(manifest -> assertThat(manifest.library()).startsWith("lib/"));
      } catch (BuildFailure failure) {
        assertThat(failure).hasMessageContaining("demo.zip");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(1000);
  }

  @ParameterizedTest
  @CsvSource({
    "2.0-SNAPSHOT, 2.0",
    "1.0.0.Final, 1.0.0",
    "2026.1-rc1, 2026.1",
    "v3, 3",
    "1.2.3.4.5, 1.2.3.4",
    "main-SNAPSHOT, 0"
  })
  void theCMakeVersionIsTheNumericPart(String version, String numeric) {
    assertThat(new Coordinates("g", "a", version).numericVersion()).isEqualTo(numeric);
  }
}
