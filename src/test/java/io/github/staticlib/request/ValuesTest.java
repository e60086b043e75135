package io.github.staticlib.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.staticlib.support.BuildFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
  @Test
  void anOverrideReplacesTheDefineOfItsNameWhateverItsType() {
    assertThat(
            Values.defines(
                Map.of("A:BOOL", "ON", "B", "1", "C", "2"),
                Map.of("A", "OFF", "B:PATH", "", "D", "x=y")))
        .isEqualTo(Map.of("A", "OFF", "B:PATH", "", "C", "2", "D", "x=y"));
    assertThatThrownBy(() -> Values.defines(null, Map.of("", "1")))
        .hasMessageContaining("names no variable");
  }

  @Test
  void aGlibcIsAVersionOfIt() {
    assertThat(Values.glibc(" GLIBC_2.2.5 ")).hasToString("2.2.5");
    assertThat(Values.glibc("2.9")).isLessThan(Values.glibc("2.17"));
    assertThat(Values.glibc(" ")).isNull();
    for (String wrong : List.of("2", "17", "2,17", "3.1", "2.17.", "old")) {
      assertThatThrownBy(() -> Values.glibc(wrong)).hasMessageContainingAll(wrong, "2.28");
    }
  }

  @Test
  void listsMayComeAsOneStringOrWithEmptyElements() {
    assertThat(Values.names(Arrays.asList("a, b;c", null, "\n  d\n")))
        .containsExactly("a", "b", "c", "d");
    assertThat(Values.symbols(List.of("a_*, b_*", "f(int, char)")))
        .containsExactly("a_*", "b_*", "f(int, char)");
    assertThat(Values.libraries(List.of("m,dl", "-Wl,-z,now")))
        .containsExactly("m", "dl", "-Wl,-z,now");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-lm -ldl -pthread | -lm#-ldl#-pthread",
        "m Threads::Threads stdc++ | m#Threads::Threads#stdc++",
        "-framework Security | -framework Security",
        "-Wl,-Bstatic -lz -Wl,-Bdynamic | -Wl,-Bstatic -lz -Wl,-Bdynamic",
        "/opt/my libs/libz.so | /opt/my libs/libz.so"
      })
  void librariesInOneElement(String written, String meant) {
    assertThat(Values.libraries(List.of(written))).containsExactly(meant.split("#", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-E slow -j4 | -E#slow#-j4",
        "--tests-regex \"a b\\.c$\" | --tests-regex#a b\\.c$",
        "--tests-regex=a b | --tests-regex=a b",
        "a test's name | a test's name"
      })
  void argumentsInOneElement(String written, String meant) {
    assertThat(Values.arguments(List.of(written))).containsExactly(meant.split("#", -1));
  }

  @Test
  void patternsStartAtTheirFolder(@TempDir Path folder) {
    assertThat(
            Values.patterns(
                List.of(
                    "./a/*.h, .\\\\b\\**", "././c/./d//", "/e.h", folder + "/f.h", "./", ".g/*"),
                folder))
        .containsExactly("a/*.h", "b/**", "c/d/", "e.h", "f.h", "**", ".g/*");
  }

  @Test
  void aCommaInAnExistingPathIsNoSeparator(@TempDir Path base) throws IOException {
    Files.createFile(base.resolve("a,b.a"));
    assertThat(Values.paths(List.of("a,b.a", "c.a, d.a"), base))
        .containsExactly("a,b.a", "c.a", "d.a");
  }

  @ParameterizedTest
  @CsvSource({"90, 90", "15m, 900", "2 H, 7200", "5min, 300", "PT1M, 60"})
  void timeouts(String text, long seconds) {
    assertThat(Values.timeout(text)).isEqualTo(Duration.ofSeconds(seconds));
  }

  @Test
  void wrongValuesAreNamed() {
    assertThat(Values.buildType("relwithdebinfo")).isEqualTo("RelWithDebInfo");
    assertThat(Values.generator("ninja")).isEqualTo("Ninja");
    assertThatThrownBy(() -> Values.map(Map.of("define", "-DX=1")))
        .hasMessageContaining("<X>1</X>");
    assertThatThrownBy(() -> Values.timeout("soon"))
        .isInstanceOf(BuildFailure.class)
        .hasMessageContainingAll("<timeout>", "soon");
    assertThatThrownBy(() -> Values.timestamp("yesterday"))
        .isInstanceOf(BuildFailure.class)
        .hasMessageContaining("yesterday");
    assertThatThrownBy(() -> Values.name("packageName", "my lib", ""))
        .hasMessageContainingAll("<packageName>", "my lib");
    assertThatThrownBy(() -> Values.oneOf("attach", "zip", List.of("package")))
        .hasMessageContainingAll("zip", "package");
  }
}
