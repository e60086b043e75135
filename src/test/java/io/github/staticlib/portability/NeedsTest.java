package io.github.staticlib.portability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.staticlib.manifest.Needs;
import io.github.staticlib.platform.Version;
import io.github.staticlib.shared.link.LinkInputs;
import io.github.staticlib.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class NeedsTest {
  @TempDir Path folder;

  @Test
  void theNewestVersionsAreThoseThatReadelfLists() throws IOException {
    Path library =
        build(
            "g++",
            "liba.so",
            "a.cpp",
            "#include <thread>\n#include <iostream>\nvoid f() { std::thread([] { std::cout << 1; }).join(); }");
    String listing = Tools.run(folder, "readelf", "-V", library);
    Needs needs = only(library);
    assertThat(List.of(needs.glibc(), needs.glibcxx(), needs.cxxabi()))
        .containsExactly(
            newest("GLIBC", listing), newest("GLIBCXX", listing), newest("CXXABI", listing));
    assertThat(NeedsText.line(needs))
        .isEqualTo(
            "liba.so needs glibc %s, libstdc++ with GLIBCXX_%s and CXXABI_%s, libgcc_s.so.1",
            needs.glibc(), needs.glibcxx(), needs.cxxabi());
  }

  @Test
  void aLibraryThatTravelsAlongIsNoNeed() throws IOException {
    Path inner = build("cc", "libinner.so", "i.c", "int inner;");
    Path outer =
        build("cc", "libouter.so", "o.c", "extern int inner; int *p = &inner;", "-L.", "-linner");
    assertThat(only(outer).libraries()).contains("libinner.so");
    assertThat(NeedsReader.read(List.of(inner, outer)).get(1).libraries())
        .doesNotContain("libinner.so");
  }

  @Test
  void aLoaderFeatureCountsAsTheGlibcThatBroughtIt() throws IOException {
    Path library =
        build(
            "cc",
            "liba.so",
            "a.c",
            "#include <stdio.h>\nint f(void) { return puts(\"\"); }",
            "-Wl,-z,pack-relative-relocs");
    Tools.file("/usr/lib/x86_64-linux-gnu/libc_malloc_debug.so");
    assertThatThrownBy(
            () ->
                new GlibcLimit(Version.of(2, 35))
                    .check(library, only(library), symbols -> Map.of(), "Remedy."))
        .hasMessage(
            "liba.so needs glibc 2.36, but <oldestGlibc> is 2.35:\n  GLIBC_ABI_DT_RELR, required by a linker option\nRemedy.");
  }

  @Test
  void everyTooNewSymbolIsNamedWithItsUsers() throws IOException {
    String random = "#include <sys/random.h>\nlong %s(void *p) { return getrandom(p, 1, 0); }";
    Files.writeString(folder.resolve("one.c"), random.formatted("one"));
    Files.writeString(folder.resolve("two.c"), random.formatted("two"));
    Tools.run(folder, "cc", "-fPIC", "-c", "one.c", "two.c");
    Tools.run(folder, "ar", "rc", "two.a", "two.o");
    Path library =
        build(
            "cc",
            "liba.so",
            "a.c",
            "int gettid(void); int f(void) { return gettid(); }",
            "one.o",
            "two.o");
    Portability.Users inputs =
        new LinkInputs(List.of(folder.resolve("one.o"), folder.resolve("two.a")))::users;

    new GlibcLimit(Version.of(2, 30)).check(library, only(library), inputs, "");
    assertThatThrownBy(
            () -> new GlibcLimit(Version.of(2, 9)).check(library, only(library), inputs, ""))
        .hasMessageContainingAll(
            "needs glibc 2.30, but <oldestGlibc> is 2.9",
            "getrandom@GLIBC_2.25, used by one.o, two.a(two.o)",
            "gettid@GLIBC_2.30, used by the compiler's runtime");
  }

  @Test
  void aDylibNeedsItsDeploymentTargetInEitherSpelling() throws IOException {
    for (String version : List.of("10.9", "12.3.1")) {
      Path dylib =
          build(
              "clang",
              "liba.dylib",
              "a.c",
              "int a;",
              "--target=x86_64-apple-macos" + version,
              "-fuse-ld=lld",
              "-nostdlib");
      assertThat(NeedsText.line(only(dylib))).isEqualTo("liba.dylib needs macOS " + version);
    }
  }

  @Test
  void theManyNamesOfTheUcrtAreOne() {
    List<String> dlls =
        List.of(
            "KERNEL32.dll", "api-ms-win-crt-heap-l1-1-0.dll", "api-ms-win-crt-stdio-l1-1-0.dll");
    assertThat(NeedsText.line(new Needs("a.dll", null, null, null, null, dlls)))
        .isEqualTo("a.dll needs KERNEL32.dll, the UCRT");
  }

  private Path build(String compiler, String output, String file, String source, String... options)
      throws IOException {
    Files.writeString(folder.resolve(file), source + "\n");
    Files.write(folder.resolve("options"), List.of(options));
    Tools.run(folder, compiler, "-shared", "-fPIC", file, "-o", output, "@options");
    return folder.resolve(output);
  }

  private static Needs only(Path library) throws IOException {
    return NeedsReader.read(List.of(library)).get(0);
  }

  private static String newest(String family, String listing) {
    return Pattern.compile("Name: " + family + "_([\\d.]+)")
        .matcher(listing)
        .results()
        .map(match -> Version.parse(match.group(1)).orElseThrow())
        .max(Version::compareTo)
        .orElseThrow()
        .toString();
  }
}
