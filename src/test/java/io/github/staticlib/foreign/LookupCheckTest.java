package io.github.staticlib.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.staticlib.platform.Platform;
import io.github.staticlib.shared.link.LinkInputs;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.RecordingLog;
import io.github.staticlib.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(OS.LINUX)
class LookupCheckTest {
  private final RecordingLog log = new RecordingLog();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "void run(void) {} | -O0 | false | Name each in <exports>",
        "void run(void) {} | -O0 | true | version script",
        "void run(void) {} | -fvisibility=hidden | false | hidden visibility",
        "void run(void) {} | -xc++ | false | extern \"C\"",
        "static void run(void) {} void *use = run; | -O0 | false | as static"
      })
  void failsForAFunctionThatIsThereButNotExported(
      String code, String option, boolean byProject, String remedy) throws IOException {
    LookupCheck.Subject library = library("linux", compile(code, option), List.of(), byProject);
    assertThatThrownBy(() -> check(library, true, "run"))
        .isInstanceOf(BuildFailure.class)
        .hasMessageContainingAll("run, used by a.B", "Defined in a.o", "linux-x86_64", remedy);
    check(library, false, "run");
    assertThat(log.warnings).singleElement().asString().contains(remedy);
  }

  @Test
  void warnsOnlyOfWhatNeitherTheCodeNorTheCLibraryHas() throws IOException {
    Path object =
        compile(
            "static void read() {} void (*use)() = read; struct A { void tpyo(); }; void A::tpyo() {}",
            "-xc++");
    check(
        library("linux", object, List.of(), false),
        true,
        "exported",
        "read",
        "strlen",
        "strcpy_s",
        "_errno",
        "tpyo");
    assertThat(log.warnings)
        .singleElement()
        .asString()
        .contains("defines:\n  tpyo, used by a.B\nCorrect");
  }

  @Test
  void aLibraryThatItLoadsServesButForJnaOnWindows() throws IOException {
    Path object = compile("void run(void) {}", "-fPIC");
    Tools.run(folder, "gcc", "-shared", object, "-o", "libother.so");
    List<Path> others = List.of(folder.resolve("libother.so"));
    check(library("linux", folder.resolve("none"), others, false), true, "run");
    assertThat(log.warnings).isEmpty();
    assertThatThrownBy(
            () -> check(library("windows", folder.resolve("none"), others, false), true, "run"))
        .hasMessageContaining("only one DLL");
  }

  private Path compile(String code, String option) throws IOException {
    Files.writeString(folder.resolve("a.c"), code);
    Tools.run(folder, "gcc", option, "-c", "a.c");
    return folder.resolve("a.o");
  }

  private static LookupCheck.Subject library(
      String os, Path object, List<Path> others, boolean byProject) {
    Platform platform = new Platform(os, List.of("x86_64"), Platform.Abi.DEFAULT);
    return new LookupCheck.Subject(
        "libdemo.so",
        platform,
        Set.of("exported"),
        new LinkInputs(List.of(object)),
        others,
        byProject);
  }

  private void check(LookupCheck.Subject library, boolean fail, String... names)
      throws IOException {
    LookupCheck.check(
        Stream.of(names)
            .map(name -> new Lookup(name, "a.B", Optional.empty(), Lookup.Kind.JNA))
            .toList(),
        library,
        fail,
        log);
  }
}
