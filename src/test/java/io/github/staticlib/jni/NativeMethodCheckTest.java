package io.github.staticlib.jni;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.staticlib.jni.NativeClass.Method;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.RecordingLog;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NativeMethodCheckTest {
  private static final List<String> SINGLE = List.of("(I)V");
  private static final List<String> OVERLOADED = List.of("(I)V", "()V");

  private final RecordingLog log = new RecordingLog();

  @ParameterizedTest
  @CsvSource({
    "linux, Java_a_B_run",
    "linux, Java_a_B_run__I",
    "osx, _Java_a_B_run",
    "windows, _Java_a_B_run@12"
  })
  void acceptsTheShortAndTheLongName(String os, String symbol) {
    check(os, SINGLE, symbol);
    assertThat(log.warnings).isEmpty();
  }

  @Test
  void namesClassMethodAndSymbol() {
    assertThatThrownBy(() -> check("linux", SINGLE, "Java_a_B_other"))
        .isInstanceOf(BuildFailure.class)
        .hasMessageContaining("a.B.run(int) needs Java_a_B_run\n")
        .hasMessageNotContaining("extern");
  }

  @Test
  void overloadsNeedTheLongName() {
    assertThatThrownBy(() -> check("linux", OVERLOADED, "Java_a_B_run"))
        .hasMessageContainingAll("needs Java_a_B_run__I\n", "needs Java_a_B_run__\n", "overload");
  }

  @Test
  void warnsWhenTheShortNameHidesALongOne() {
    check("linux", OVERLOADED, "Java_a_B_run", "Java_a_B_run__", "Java_a_B_run__I");
    assertThat(log.warnings).hasSize(2).allMatch(line -> line.contains("will call Java_a_B_run,"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"_Z12Java_a_B_runP7JNIEnv_P8_jobjecti", "?Java_a_B_run@@YAXH@Z"})
  void hintsAtCLinkage(String mangled) {
    assertThatThrownBy(() -> check("linux", SINGLE, mangled)).hasMessageContaining("extern \"C\"");
  }

  @Test
  void onlyWarnsWhenMethodsMayBeRegistered() {
    check("linux", SINGLE, "JNI_OnLoad");
    assertThat(log.warnings).singleElement().asString().contains("Java_a_B_run", "JNI_OnLoad");
  }

  private void check(String os, List<String> descriptors, String... symbols) {
    Stream<Method> methods = descriptors.stream().map(d -> new Method("run", d, d, "", List.of()));
    NativeMethodCheck.check(
        List.of(new NativeClass("a.B", "a.B", List.of(), methods.toList())),
        List.of(symbols),
        new Platform(os, List.of("x86_32"), Platform.Abi.DEFAULT),
        log);
  }
}
