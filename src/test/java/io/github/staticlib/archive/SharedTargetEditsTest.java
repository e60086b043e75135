package io.github.staticlib.archive;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.staticlib.archive.merge.MergedLibrary;
import io.github.staticlib.objectfile.LinkedImage;
import io.github.staticlib.platform.Platform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The members of a shared library, in an archive, against the shared library itself. */
class SharedTargetEditsTest extends MergeFixture {
  private static final String API = "int lookup(void); int demo(void) { return lookup(); }";
  private static final String TABLE = "int lookup(void) { return 40; }";
  private static final String SCRIPT = "{ global: demo; local: *; };";

  @ParameterizedTest
  @ValueSource(strings = {"bfd", "gold", "lld"})
  void aProgramGetsTheSameFromBoth(String linker) throws IOException {
    pic(
        "api.c",
        """
        int lookup(void), getpagesize(void), ready;
        __attribute__((constructor)) static void start(void) { ready = 100; }
        __attribute__((destructor)) static void stop(void) { ready = 0; }
        int demo_old(void) { return 1; }
        int demo_new(void) { return lookup() + getpagesize() + ready; }
        __asm__(".symver demo_old,demo@ONE; .symver demo_new,demo@@TWO");""");
    pic("table.c", TABLE + " int demo(void); int twice(void) { return 2 * demo(); }");
    pic(
        "wrap.c",
        "int __real_getpagesize(void); int __wrap_getpagesize(void) { return __real_getpagesize() > 0; }");
    write("demo.map", "ONE { global: demo; twice; local: *; }; TWO { global: demo; } ONE;");
    compile(
        "main.c",
        """
        #include <stdio.h>
        int demo(void), twice(void), getpagesize(void), first;
        int lookup(void) { return 2; }
        __attribute__((constructor)) static void start(void) { first = demo(); }
        __attribute__((destructor)) static void stop(void) { printf(" %d", demo()); }
        int main(void) { printf("%d %d %d %d", first, twice(), lookup(), getpagesize() > 1); }""");
    linkShared("api.o table.o wrap.o -Wl,--version-script=demo.map,--wrap=getpagesize");
    bench.run("gcc main.o ./libdemo.so -o expected");
    sharedLinks = links(List.of("getpagesize"), "api.o", "table.o", "wrap.o");

    MergedLibrary library = merge("=api.o", "=table.o", "=wrap.o");

    assertThat(library.warnings()).isEmpty();
    String gcc = "gcc -fuse-ld=" + linker;
    bench.run(gcc + " main.o out.a -o app");
    assertThat(bench.run("./app")).isEqualTo(bench.run("./expected")).isEqualTo("141 282 2 1 141");
    bench.run(gcc + " -shared -Wl,-u,demo out.a -o librelay.so");
    assertThat(LinkedImage.read(folder.resolve("librelay.so")).exports()).contains("demo");
  }

  @Test
  void aVersionedAliasOfAPlainNameDoesNotClashWithIt() throws IOException {
    pic("api.c", "int demo(void) { return 1; } __asm__(\".symver demo,demo@@ONE\");");
    write("demo.map", "ONE { global: demo; };");
    linkShared("-fuse-ld=lld api.o -Wl,--version-script=demo.map");
    sharedLinks = links(List.of(), "api.o");

    merge("=api.o");

    bench.run("gcc -shared -Wl,-u,demo out.a -o librelay.so");
    assertThat(index("out.a")).contains("demo in api.o").noneMatch(line -> line.contains("@"));
  }

  @Test
  void withoutAListOnlyHiddenVisibilityHides() throws IOException {
    pic("api.c", API + " __attribute__((visibility(\"hidden\"))) int secret = 1;");
    pic("table.c", TABLE);
    pic("unused.c", "int unused(void) { return 0; }");
    bench.run("llvm-ar rc libpart.a table.o unused.o");
    linkShared("api.o libpart.a");
    sharedLinks = links(List.of(), "api.o", "libpart.a");

    merge("=api.o", "libpart.a");
    assertThat(visible()).containsExactlyInAnyOrder("demo", "lookup", "unused");

    linkShared("api.o libpart.a -Wl,--exclude-libs,ALL");
    sharedLinks = links(List.of(), "api.o", "libpart.a");
    merge("=api.o", "libpart.a");
    assertThat(visible()).containsExactly("demo");
  }

  @Test
  void otherCodeAndTheUsersListKeepANameVisible() throws IOException {
    pic("api.c", API);
    pic("table.c", TABLE);
    pic("extra.c", "int lookup(void); int extra(void) { return lookup(); }");
    write("demo.map", SCRIPT);
    linkShared("api.o table.o -Wl,--version-script=demo.map");
    sharedLinks = links(List.of(), "api.o", "table.o");

    assertThat(merge("=api.o", "=table.o", "extra.o").warnings())
        .singleElement()
        .asString()
        .contains("demo hides lookup", "must not define");
    assertThat(visible()).contains("lookup");

    write("copy.o", text("table.o"));
    assertThat(merge("=api.o", "=table.o", "copy.o").hiddenPrefix()).isEmpty();

    exports = List.of("*");
    assertThat(merge("=api.o", "=table.o").warnings()).isEmpty();
    assertThat(visible()).containsExactly("demo", "lookup");
  }

  @ParameterizedTest
  @CsvSource({"MINGW, demo", "MSVC, demo", "MSVC_32, demo", "MACOS, _demo"})
  void otherFormatsHideWhatIsNotExported(Toolchain chosen, String export) throws IOException {
    toolchain = chosen;
    compile("api.c", API);
    compile("table.c", TABLE);
    sharedLinks = links(List.of(export), List.of(), "api.o", "table.o");

    MergedLibrary library = merge("=api.o", "=table.o");

    assertThat(visible()).containsExactly(chosen.platform().symbolPrefix() + "demo");
    link(
        library,
        "int demo(void); int lookup(void) { return 2; } int start(void) { return demo(); }");
  }

  @Test
  void aNameThatOnlyOneSliceHasMayBeAnExport() throws IOException {
    for (Toolchain each : List.of(Toolchain.MACOS, Toolchain.MACOS_INTEL)) {
      bench.compile(
          each.compiler, each + ".c", API + TABLE + "\n#ifdef __x86_64__\nint avx = 1;\n#endif\n");
    }
    bench.run("llvm-lipo -create MACOS.o MACOS_INTEL.o -output fat.o");
    sharedLinks = links(List.of("_demo"), List.of(), "fat.o");

    merge(new Platform("osx", List.of("aarch_64", "x86_64"), Platform.Abi.DEFAULT), "=fat.o");

    assertThat(bench.run("llvm-nm -gj --arch=x86_64 out.a").lines())
        .contains("_avx", "_demo")
        .doesNotContain("_lookup");
  }

  @ParameterizedTest
  @EnumSource(names = {"LLD", "MSVC", "MACOS"})
  void constructorsComeFirstOrAreNamed(Toolchain chosen) throws IOException {
    toolchain = chosen;
    compile(
        "api.c", "int ready; __attribute__((constructor)) static void start(void) { ready = 1; }");
    compile("table.c", TABLE);
    sharedLinks = links(List.of(), List.of(), "api.o", "table.o");

    assertThat(merge("=table.o").warnings()).isEmpty();
    MergedLibrary library = merge("=api.o", "=table.o");

    if (chosen == Toolchain.MACOS) {
      assertThat(library.warnings())
          .singleElement()
          .asString()
          .contains("constructors in api.o now");
    } else {
      assertThat(library.warnings()).isEmpty();
      assertThat(bench.run("llvm-objdump -h out.a"))
          .containsAnyOf(" .init_array.65534 ", " .CRT$XCL ");
    }
  }

  private void pic(String file, String source) throws IOException {
    bench.compile("gcc -fPIC", file, source);
  }

  private void linkShared(String arguments) {
    bench.run("gcc -shared -o libdemo.so " + arguments);
  }

  private SharedLinks links(List<String> wrapped, String... inputs) throws IOException {
    return links(
        List.copyOf(LinkedImage.read(folder.resolve("libdemo.so")).exports()), wrapped, inputs);
  }

  private SharedLinks links(List<String> exported, List<String> wrapped, String... inputs) {
    List<Path> files = Stream.of(inputs).map(folder::resolve).toList();
    return new SharedLinks(List.of("demo"), files, files, exported, true, wrapped);
  }

  private List<String> visible() {
    return index("out.a").stream()
        .map(line -> line.substring(0, line.indexOf(' ')))
        .filter(name -> !name.matches("_?(sl\\p{XDigit}{8}_|staticlib_anchor).*"))
        .toList();
  }
}
