package io.github.staticlib.jni;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.staticlib.jni.NativeClass.Method;
import io.github.staticlib.platform.Platform;
import io.github.staticlib.shared.link.LinkInputs;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.RecordingLog;
import io.github.staticlib.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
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
  void acceptsTheShortAndTheLongName(String os, String symbol) throws IOException {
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
  void warnsWhenTheShortNameHidesALongOne() throws IOException {
    check("linux", OVERLOADED, "Java_a_B_run", "Java_a_B_run__", "Java_a_B_run__I");
    assertThat(log.warnings).hasSize(2).allMatch(line -> line.contains("will call Java_a_B_run,"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"_Z12Java_a_B_runP7JNIEnv_P8_jobjecti", "?Java_a_B_run@@YAXH@Z"})
  void hintsAtCLinkage(String mangled) {
    assertThatThrownBy(() -> check("linux", SINGLE, mangled)).hasMessageContaining("extern \"C\"");
  }

  @Test
  void onlyWarnsWhenMethodsMayBeRegistered() throws IOException {
    check("linux", SINGLE, "JNI_OnLoad");
    assertThat(log.warnings).singleElement().asString().contains("Java_a_B_run", "JNI_OnLoad");
  }

  @Test
  void minGwsSpellingOfStdcallIsNotFound() {
    assertThatThrownBy(() -> check("windows", SINGLE, "Java_a_B_run@12"))
        .hasMessageContaining("needs Java_a_B_run");
  }

  @Test
  void warnsInsteadWhenAskedTo() throws IOException {
    checkOf("linux", "Java_a_B_other").check(List.of(type("a.B", null, SINGLE)), false, log);
    assertThat(log.warnings)
        .singleElement()
        .asString()
        .contains("a.B.run(int)", "UnsatisfiedLinkError on linux-x86_32");
  }

  @ParameterizedTest
  @CsvSource({
    // Netty, and a sibling that has nothing to do with this library, are not checked.
    "Java_own_A_run, true, ''",
    // Once one class of the API is implemented, all must be.
    "Java_own_A_run Java_api_B_run, true, api.C",
    "Java_api_B_run, false, api.C",
    "Java_api_B_run Java_api_C_run, false, ''",
    // With nothing bound, the functions are misnamed.
    "Java_typo_B_run, false, api.B api.C",
    // Of a stranger's classes, only those that the library touches.
    "Java_netty_D_run, false, ''",
    "Java_netty_E_run__I, false, netty.E"
  })
  void checksOnlyTheDependenciesThatAreItsBusiness(String exports, boolean hasOwn, String missing)
      throws IOException {
    NativeClass.Dependency api = new NativeClass.Dependency("g:api", true);
    NativeClass.Dependency netty = new NativeClass.Dependency("io.netty:epoll", false);
    List<NativeClass> classes =
        new ArrayList<>(
            List.of(
                type("api.B", api, SINGLE),
                type("api.C", api, SINGLE),
                type("netty.D", netty, SINGLE),
                type("netty.E", netty, OVERLOADED)));
    if (hasOwn) {
      classes.add(type("own.A", null, SINGLE));
    }
    checkOf("linux", exports.split(" ", -1)).check(classes, false, log);
    assertThat(
            log.warnings.stream()
                .flatMap(String::lines)
                .filter(line -> line.contains(".run("))
                .map(line -> line.strip().replaceFirst("\\.run.*", ""))
                .collect(joining(" ")))
        .isEqualTo(missing);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "static void Java_a_B_run(void) {} void *use = Java_a_B_run; | -O0 | glue.a(glue.o) defines it as static",
        "void Java_a_B_run(void) {} | -fvisibility=hidden | with hidden visibility",
        "void Java_a_B_run(void) {} | -O0 | link that library with WHOLE_ARCHIVE",
        "void Java_a_B_run(void) {} | -xc++ | C++ linkage",
        "void Java_a_B_run(void) {} | strip | glue.a has been stripped"
      })
  @EnabledOnOs(OS.LINUX)
  void saysWhyAFunctionThatIsThereCannotBeSeen(
      String code, String option, String cause, @TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("glue.c"), code);
    Tools.run(folder, "gcc", option.startsWith("-") ? option : "-O0", "-c", "glue.c");
    Tools.run(folder, "ar", "qc", "glue.a", "glue.o");
    if (option.equals("strip")) {
      Tools.run(folder, "strip", "glue.a");
    }
    NativeMethodCheck check =
        new NativeMethodCheck(
            List.of(), new LinkInputs(List.of(folder.resolve("glue.a"))), platform("linux"));
    assertThat(check.causes(List.of(type("a.B", null, SINGLE))))
        .singleElement()
        .asString()
        .contains(cause);
  }

  private void check(String os, List<String> descriptors, String... symbols) throws IOException {
    checkOf(os, symbols).check(List.of(type("a.B", null, descriptors)), true, log);
  }

  private static NativeMethodCheck checkOf(String os, String... exports) {
    return new NativeMethodCheck(List.of(exports), new LinkInputs(List.of()), platform(os));
  }

  private static Platform platform(String os) {
    return new Platform(os, List.of("x86_32"), Platform.Abi.DEFAULT);
  }

  private static NativeClass type(
      String name, NativeClass.Dependency dependency, List<String> descriptors) {
    Stream<Method> methods = descriptors.stream().map(d -> new Method("run", d, d, "", List.of()));
    return new NativeClass(name, name, List.of(), methods.toList(), dependency);
  }
}
