package io.github.staticlib.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class FingerprintTest {
  private record Settings(String name, List<String> targets, Map<String, Path> folders) {}

  @Test
  void differsExactlyWhenTheSettingsDo() {
    List<Settings> all =
        List.of(
            new Settings("a", List.of("x", "y"), Map.of()),
            new Settings("a", List.of("x, y"), Map.of()),
            new Settings("a", List.of("x", "y"), Map.of("k", Path.of("one"))),
            new Settings("a", List.of("x", "y"), Map.of("k", Path.of("two"))),
            new Settings(null, List.of(), Map.of()),
            new Settings("null", List.of(), Map.of()));
    assertThat(all.stream().map(Fingerprint::of)).doesNotHaveDuplicates();
    assertThat(Fingerprint.of(new Settings("a", Arrays.asList("x", "y"), new TreeMap<>())))
        .isEqualTo(Fingerprint.of(all.get(0)));
  }
}
