package io.github.staticlib.shared;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.RandomText;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LibraryDescriptionTest {
  @Test
  void anyNamesSurviveTheRoundTrip() throws IOException {
    Random random = new Random(13);
    Supplier<String> name =
        () -> RandomText.of(random, 6, "a", "=", " ", "#", "!", "é", "€", "\t", ".", "$") + "x";
    for (int round = 0; round < 200; round++) {
      String needed = name.get();
      LibraryDescription description =
          new LibraryDescription(
              name.get() + "/",
              name.get(),
              List.of(needed, name.get()),
              random.nextBoolean(),
              new TreeMap<>(Map.of(needed, "1f")),
              List.of(name.get()),
              name.get(),
              "");
      assertThat(LibraryDescription.parse(description.text().getBytes(ISO_8859_1), "it"))
          .isEqualTo(description);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "file=..",
        "folder=../\nfile=a.so",
        "folder=/\nfile=a.so",
        "file=a.so\nneeds=..",
        "file=C:a",
        "file=\\u1"
      })
  void refusesOneThatLeadsOutOfTheJar(String text) {
    assertThatThrownBy(() -> LibraryDescription.parse(text.getBytes(ISO_8859_1), "demo.jar"))
        .isInstanceOf(BuildFailure.class)
        .hasMessageContaining("demo.jar");
  }
}
