package io.github.staticlib.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class GlobTest {
  @Test
  void agreesWithRegularExpressions() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      String pattern = RandomText.of(random, 6, "a", "b", "*", "?");
      String name = RandomText.of(random, 6, "a", "b", "*", "");
      assertThat(Glob.matches(pattern, name))
          .as("%s on %s", pattern, name)
          .isEqualTo(name.matches(pattern.replace('?', '.').replace("*", ".*")));
    }
  }
}
